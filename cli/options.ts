// Reading what the commands are given. No refusal repeats a value that could be a secret.
import { readFile } from 'node:fs/promises';
import { InvalidArgumentError } from 'commander';
import { ConfigError, loadConfig, parseConfig, type Config } from '#client/config.ts';
import { isSecret } from '#client/deploy/secrets.ts';
import { parseAddress, type AddressRules } from '#client/input/address.ts';
import { keypairSigner, type Signer } from '#client/transactions/signer.ts';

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

/** For a flag that may be given several times. */
export function repeated<T>(parse: Parser<T>): (text: string, earlier?: T[]) => T[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

/** Secrets never come from flags, which show in the process list and the shell's history. */
export function signerFromEnvironment(variable: string): Signer {
  const secret = process.env[variable]?.trim();
  if (!secret) throw new Error(`Set ${variable} to the secret key (S…) of the account that signs.`);
  if (!isSecret(secret)) throw new Error(`${variable} is not a valid secret key (S…).`);
  return keypairSigner(secret);
}

export async function readConfigFile(file: string): Promise<unknown> {
  const text = await readFile(file, 'utf8').catch((cause: unknown) => {
    throw new ConfigError([`${file} cannot be read`], { cause });
  });
  try {
    return JSON.parse(text);
  } catch {
    throw new ConfigError(['it is not valid JSON']);
  }
}

/** A `config.json`, from a file or a URL. */
export async function loadConfigFrom(source: string): Promise<Config> {
  return isWebUrl(source) ? loadConfig(source) : parseConfig(await readConfigFile(source));
}
