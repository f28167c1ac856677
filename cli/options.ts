// Reading what the commands are given. No refusal repeats a value that could be a secret.
import { readFile } from 'node:fs/promises';
import { InvalidArgumentError, Option } from 'commander';
import { ConfigError, decodeConfig, loadConfig, parseConfig, type Config } from '#client/config.ts';
import { parseAddress, type AddressRules } from '#client/input/address.ts';

type Parser<T> = (text: string) => T;

export function wholeNumber(max: number, min = 0): Parser<number> {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}

export function address(rules?: AddressRules): Parser<string> {
  return (text) => {
    const parsed = parseAddress(text, rules);
    if (parsed.ok) return parsed.value;
    throw new InvalidArgumentError(parsed.error);
  };
}

export const isWebUrl = (text: string): boolean => /^https?:\/\//i.test(text) && URL.canParse(text);

export function webUrl(text: string): string {
  if (isWebUrl(text)) return text;
  throw new InvalidArgumentError('It must be an http or https URL.');
}

/** From the environment too, since a provider's URL often holds a key. */
export function rpcUrlOption(description: string): Option {
  return new Option('--rpc-url <url>', description).env('CONVICTION_RPC_URL').argParser(webUrl);
}

/** For a flag that may be given several times. */
export function repeated<T>(parse: Parser<T>): (text: string, earlier?: T[]) => T[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

const WHY_UNREADABLE: Record<string, string> = {
  ENOENT: 'cannot be read, as there is no such file',
  EISDIR: 'cannot be read, as it is a folder',
};

export async function readConfigFile(file: string): Promise<unknown> {
  const bytes = await readFile(file).catch((cause: NodeJS.ErrnoException) => {
    const why = WHY_UNREADABLE[cause.code ?? ''] ?? `cannot be read (${cause.code})`;
    throw new ConfigError([`${file} ${why}`], { cause });
  });
  return decodeConfig(bytes);
}

/** A `config.json`, from a file or a URL. */
export async function loadConfigFrom(source: string): Promise<Config> {
  return isWebUrl(source) ? loadConfig(source) : parseConfig(await readConfigFile(source));
}
