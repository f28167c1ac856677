import * as v from 'valibot';
import type { Chain } from '../chain.ts';
import { ClientError } from '../errors/errors.ts';
import { fetchUrl } from '../http.ts';
import { wantedLedger } from './freshness.ts';
import type { Params } from './params.ts';
import { type Endpoint, type Reply, replySchemas, type Sync, syncSchema } from './replies.ts';

const explanations = {
  absent: 'This site runs without a history service.',
  down: 'The history service is not answering.',
  foreign: 'The history service follows another deployment, or a network that has been reset.',
  refused: 'The history service refused the request.',
};

export class IndexerError extends ClientError {
  override readonly name = 'IndexerError';
  readonly reason: keyof typeof explanations;

  constructor(reason: IndexerError['reason'], options?: ErrorOptions & { details?: string }) {
    super(explanations[reason], options);
    this.reason = reason;
  }
}

export interface Indexed<T> {
  data: T;
  sync: Sync;
}

const TIMEOUT_MS = 5000;
const NETWORK_WAS_RESET = 410;
/** A site may be upgraded before its indexer. */
const UNKNOWN_TO_RELEASE_1 = /"ledger is not a parameter/;

/**
 * Asks the indexer, which first catches up with the ledger unless `acceptHistoryFrom` was called.
 * Throws an `IndexerError`. The answer is for showing only: read from the chain whatever a signature
 * depends on.
 */
export async function readIndexer<Name extends Endpoint>(
  { config }: Pick<Chain, 'config'>,
  endpoint: Name,
  params: Params[Name],
): Promise<Indexed<Reply<Name>>> {
  if (!config.indexerUrl) throw new IndexerError('absent');
  const url = new URL(config.indexerUrl);
  url.pathname = `${url.pathname.replace(/\/$/, '')}/v1/${endpoint}`;
  const ask = (query: object): Promise<unknown> => {
    const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== '');
    url.search = String(new URLSearchParams(given.map(([name, value]) => [name, String(value)])));
    return fetchJson(url);
  };
  const ledger = wantedLedger(config);
  const freshness = ledger === undefined ? { fresh: true } : { ledger: ledger || undefined };
  const body = await ask({ ...params, ...freshness }).catch((error: unknown) => {
    if (!(error instanceof IndexerError && UNKNOWN_TO_RELEASE_1.test(error.details ?? '')))
      throw error;
    return ask({ ...params, fresh: true });
  });
  const data: v.GenericSchema = replySchemas[endpoint];
  const schema = v.object({ data, sync: syncSchema });
  const reply = v.safeParse(schema, body);
  if (!reply.success) throw new IndexerError('down', { details: v.summarize(reply.issues) });
  if (reply.output.sync.deployment !== config.contracts.access) throw new IndexerError('foreign');
  return reply.output as Indexed<Reply<Name>>;
}

async function fetchJson(url: URL): Promise<unknown> {
  const unreachable = (cause: unknown): never => {
    throw new IndexerError('down', { cause });
  };
  const response = await fetchUrl(url, { signal: AbortSignal.timeout(TIMEOUT_MS) }).catch(
    unreachable,
  );
  if (response.ok) return response.json().catch(unreachable);
  const details = `HTTP ${response.status}: ${await response.text().catch(unreachable)}`;
  if (response.status === NETWORK_WAS_RESET) throw new IndexerError('foreign', { details });
  throw new IndexerError(response.status === 400 ? 'refused' : 'down', { details });
}
