// Which servers a deployment is made through, and which its site tells the world about.
import { type Config, MAX_FALLBACKS, networkName } from '#client/config.ts';
import { withoutCredentials } from '#client/http.ts';
import { isWebUrl } from '../options.ts';
import { type DeployOptions, networks, walletConnectFrom } from './options.ts';

export interface Servers {
  passphrase: string;
  connection: Pick<Config, 'rpcUrl' | 'fallbackRpcUrls' | 'ledgerCloseMs'>;
  published: Pick<
    Config,
    'rpcUrl' | 'fallbackRpcUrls' | 'indexerUrl' | 'postsUrl' | 'explorerUrl' | 'walletConnect'
  >;
}

/** A password given for the deployment's own use is not put on a public site unasked. */
function publishable(url: string): string {
  const { username, password, host } = new URL(url);
  if (!username && !password) return url;
  console.log(`The site's URL for ${host} leaves out the password. See --site-rpc-url.`);
  return withoutCredentials(url);
}

function choosePassphrase(options: DeployOptions, earlier: Config | undefined): string {
  const asked = options.passphrase ?? (options.network && networks[options.network].passphrase);
  const passphrase = asked ?? earlier?.networkPassphrase;
  if (!passphrase) throw new Error('Say where to deploy, with --network or --passphrase.');
  if (!earlier || earlier.networkPassphrase === passphrase) return passphrase;
  throw new Error(
    `${options.out} holds a site for ${networkName(earlier.networkPassphrase)}. Choose another --out.`,
  );
}

/** What no flag names stays as `earlier` has it. A URL from the environment is never published. */
export function chooseServers(
  options: DeployOptions,
  isRpcUrlPrivate: boolean,
  earlier: Config | undefined,
): Servers {
  const passphrase = choosePassphrase(options, earlier);
  const known = options.network && networks[options.network];
  const { fallbackRpcUrl: fallbacks } = options;
  if (fallbacks && fallbacks.length > MAX_FALLBACKS) {
    throw new Error(`--fallback-rpc-url can be given at most ${MAX_FALLBACKS} times.`);
  }
  const rpcUrl = [options.rpcUrl, earlier?.rpcUrl, known?.rpcUrl].find((url) =>
    isWebUrl(url ?? ''),
  );
  if (!rpcUrl) throw new Error('This network has no default RPC server. Name one with --rpc-url.');
  const siteRpcUrl =
    options.siteRpcUrl ??
    earlier?.rpcUrl ??
    (isRpcUrlPrivate ? known?.rpcUrl : publishable(rpcUrl));
  if (!siteRpcUrl) {
    throw new Error(
      'CONVICTION_RPC_URL is never published. Name the server for visitors with --site-rpc-url.',
    );
  }
  if (isRpcUrlPrivate && siteRpcUrl === rpcUrl && !options.siteRpcUrl) {
    console.log('Warning: the site publishes the URL in CONVICTION_RPC_URL. See --site-rpc-url.');
  }
  return {
    passphrase,
    connection: {
      rpcUrl,
      fallbackRpcUrls: fallbacks ?? earlier?.fallbackRpcUrls?.filter(isWebUrl),
      ledgerCloseMs: options.closeMs ?? earlier?.ledgerCloseMs,
    },
    published: {
      rpcUrl: siteRpcUrl,
      fallbackRpcUrls: fallbacks?.map(publishable) ?? earlier?.fallbackRpcUrls,
      indexerUrl: options.indexerUrl ?? earlier?.indexerUrl,
      postsUrl: options.postsUrl ?? earlier?.postsUrl,
      explorerUrl: options.explorerUrl ?? (earlier ?? known)?.explorerUrl,
      walletConnect: walletConnectFrom(options, earlier?.walletConnect),
    },
  };
}
