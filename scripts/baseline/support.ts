// MDN's compatibility data, by paths such as `api.URL.canParse_static`.
import { createRequire } from 'node:module';
import type { Identifier, SimpleSupportStatement } from '@mdn/browser-compat-data/types';
import { BASELINE } from './browsers.ts';

// Required, so that the compiler does not read 20 MB of JSON.
const data = createRequire(import.meta.url)('@mdn/browser-compat-data') as Identifier;

function featureAt(path: string): Identifier | undefined {
  return path
    .split('.')
    .reduce<Identifier | undefined>(
      (parent, name) => (parent && Object.hasOwn(parent, name) ? parent[name] : undefined),
      data,
    );
}

export const isFeature = (path: string): boolean => featureAt(path)?.__compat !== undefined;

export const namesUnder = (path: string): string[] =>
  Object.keys(featureAt(path) ?? {}).filter((name) => name !== '__compat');

const isAtMost = (version: unknown, limit: string): boolean =>
  typeof version === 'string' &&
  /\d/.test(version) &&
  version.replace('≤', '').localeCompare(limit, 'en', { numeric: true }) <= 0;

function covers(statement: SimpleSupportStatement, version: string): boolean {
  const { version_added, version_removed, flags, prefix, alternative_name } = statement;
  if (flags ?? prefix ?? alternative_name) return false;
  return isAtMost(version_added, version) && !isAtMost(version_removed, version);
}

/** The browsers of the baseline that lack a feature. None, for a path that MDN does not know. */
export function lacking(path: string): string[] {
  const support = featureAt(path)?.__compat?.support;
  if (!support) return [];
  return Object.entries(BASELINE)
    .filter(([browser, version]) => {
      const statements = [support[browser as keyof typeof BASELINE] ?? []].flat();
      return !statements.some((statement) => covers(statement, version));
    })
    .map((browser) => browser.join(' '));
}

/** A feature that a file uses, and where in its text. */
export interface Use {
  feature: string;
  at: number;
}
