// The deployment that a run adds to, as its config.json has it.
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Config } from '#client/config.ts';
import { readConfigFile } from '../options.ts';
import { checkConfig } from '../site/check-config.ts';

/** As written: its URLs may be relative, and it keeps fields that this release does not know. */
export async function readEarlierConfig(folder: string): Promise<Config | undefined> {
  const file = path.join(folder, 'config.json');
  if (!existsSync(file)) return undefined;
  const json = await readConfigFile(file);
  for (const warning of checkConfig(json)) console.log(`Warning about ${file}: ${warning}`);
  return { oracles: {}, tokens: {}, vaults: {}, ...(json as object) } as Config;
}

function fieldsOf(value: unknown, name: string): [string, string][] {
  if (value === undefined) return [];
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    return [[name, JSON.stringify(value)]];
  }
  return Object.entries(value).flatMap(([key, each]) =>
    fieldsOf(each, name ? `${name}.${key}` : key),
  );
}

/** A line for each field that differs. */
export function describeChanges(before: Config, after: Config): string[] {
  const [old, next] = [new Map(fieldsOf(before, '')), new Map(fieldsOf(after, ''))];
  return [...new Set([...old.keys(), ...next.keys()])]
    .filter((name) => old.get(name) !== next.get(name))
    .map((name) => `${name}: ${old.get(name) ?? 'none'} → ${next.get(name) ?? 'none'}`);
}
