// What the build, the page and the worker tell each other.

/** A file of the site, in Zstandard: a plain host would not compress it, and gzip leaves a third more. */
export interface Packed {
  /** From the site's folder. */
  path: string;
  bytes: number;
}

export const DATABASES = ['index', 'posts'] as const;
export type DatabaseName = (typeof DATABASES)[number];

export interface Release {
  /** When it was built, in Unix milliseconds. It tells releases apart, and which is the later. */
  builtAt: number;
  worker: string;
  files: Record<'executor' | 'sqlite' | 'ledger' | DatabaseName, Packed>;
}

/** The first message to a worker. */
export interface Start {
  release: Release;
  /** The site's URL, with a slash at its end. */
  site: string;
  /** Of the IndexedDB database that keeps the chain. */
  saveName: string;
  isReset: boolean;
}

/** An HTTP request, as data that can be posted. Every body that the app sends or gets is text. */
export interface Ask {
  id: string;
  url: string;
  method: string;
  headers: [string, string][];
  body: string;
}

export interface Reply extends Pick<Ask, 'id' | 'headers' | 'body'> {
  status: number;
}

export type Status =
  /** `downloaded` runs from 0 to 1. */
  | { phase: 'starting'; downloaded: number }
  /** Each start from the demo data has a `chainId` of its own. */
  | { phase: 'ready'; chainId: string; isSaved: boolean }
  | { phase: 'failed'; reason: string }
  /** A later release is open in another tab. */
  | { phase: 'outdated' };

export type FromWorker = { status: Status } | { reply: Reply };

/** Not `crypto.randomUUID`, which a page lacks over plain HTTP. */
export const randomId = (): string => crypto.getRandomValues(new BigUint64Array(2)).join('-');
