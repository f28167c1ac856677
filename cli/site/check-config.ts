// What the app would refuse in a config.json, and what it would pass over in silence.
import { createChain } from '#client/chain.ts';
import {
  type Config,
  ConfigError,
  configFields,
  MAINNET_PASSPHRASE,
  parseConfig,
  SANDBOX_PASSPHRASE,
  TESTNET_PASSPHRASE,
} from '#client/config.ts';

/** Stands for the page that relative URLs start from, whose address is not known here. */
const ANY_SITE = 'https://site.invalid';

const squeezed = (text: string): string => text.toLowerCase().replaceAll(/[^a-z\d]/g, '');

/** The same but for case, punctuation, and one letter added, dropped, changed or moved. */
function isAlike(a: string, b: string): boolean {
  const spellings = (word: string): string[] => [
    word,
    ...Array.from(word, (_, index) => word.slice(0, index) + word.slice(index + 1)),
  ];
  if (Math.abs(squeezed(a).length - squeezed(b).length) > 1) return false;
  return spellings(squeezed(a)).some((each) => spellings(squeezed(b)).includes(each));
}

function unknownFields(json: unknown): { name: string; meant: string | undefined }[] {
  return Object.entries(configFields()).flatMap(([parent, known]) => {
    const object: unknown = parent ? (json as Record<string, unknown> | null)?.[parent] : json;
    if (typeof object !== 'object' || object === null) return [];
    return Object.keys(object)
      .filter((key) => !known.includes(key))
      .map((key) => ({
        name: parent ? `${parent}.${key}` : key,
        meant: known.find((each) => isAlike(each, key)),
      }));
  });
}

function passphraseSlips({ networkPassphrase: given }: Config): string[] {
  return [SANDBOX_PASSPHRASE, TESTNET_PASSPHRASE, MAINNET_PASSPHRASE]
    .filter((known) => known !== given && squeezed(known) === squeezed(given))
    .map((known) => `networkPassphrase must be exactly "${known}"`);
}

function insecureUrls({ rpcUrl, fallbackRpcUrls = [], indexerUrl, postsUrl }: Config): URL[] {
  return [rpcUrl, ...fallbackRpcUrls, indexerUrl ?? ANY_SITE, postsUrl ?? ANY_SITE]
    .map((url) => new URL(url))
    .filter(({ protocol }) => protocol === 'http:')
    .filter(({ hostname }) => !/^(localhost|127\.[\d.]+|\[::1\])$/.test(hostname));
}

/** Throws for what is wrong or nearly a known name. Returns warnings about what may be meant. */
export function checkConfig(json: unknown): string[] {
  // Bytes that are not UTF-8 are read as this character, and the file would be rewritten with it.
  if (JSON.stringify(json).includes('\uFFFD')) {
    throw new ConfigError(['it has letters in an old code page, and must be saved as UTF-8']);
  }
  const unknown = unknownFields(json);
  const slips = unknown.flatMap(({ name, meant }) =>
    meant ? [`${name} is not a field, but ${meant} is`] : [],
  );
  if (slips.length > 0) throw new ConfigError(slips);
  const { config } = createChain(parseConfig(json, ANY_SITE));
  const misspelt = passphraseSlips(config);
  if (misspelt.length > 0) throw new ConfigError(misspelt);

  const hasIdleSecrets = (json as Config).demoAccounts && !config.demoAccounts;
  return [
    ...unknown.map(({ name }) => `${name} is not a field of this release, and has no effect.`),
    ...insecureUrls(config).map(({ host }) => `A page on https cannot reach ${host} by http.`),
    ...(hasIdleSecrets
      ? ['demoAccounts has no effect here, and makes its secret keys public.']
      : []),
  ];
}
