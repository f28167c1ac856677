// The deployment's events, from whole ledgers.
import * as v from 'valibot';
import type { Chain } from '#client/chain.ts';
import {
  type Applied,
  appliedInJson,
  appliedInXdr,
  contractBytes,
} from '#client/events/close-meta.ts';
import { type ChainEvent, decodeEvent } from '#client/events/decode.ts';
import { deploymentFilters } from '#client/events/pages.ts';
import { eventId } from '../store/event-ids.ts';
import type { Gap } from '../store/progress.ts';

/** Ledgers, with every event that they hold. */
export type Found = Gap & { events: ChainEvent[] };

/** Reads from the first ledger of a range, and not past its last. */
export type RangeReader = (range: Gap) => Promise<Found>;

/** The server's own limit. */
const MAX_LEDGERS = 200;
/** A busy ledger of mainnet runs to megabytes, and an empty one to some hundred bytes. */
const PAGE_BYTES = 8_000_000;

const ledgerSchema = v.object({
  sequence: v.number(),
  ledgerCloseTime: v.pipe(v.union([v.string(), v.number()]), v.transform(Number)),
  headerXdr: v.string(),
  metadataXdr: v.string(),
});
type Ledger = v.InferOutput<typeof ledgerSchema>;
const xdrPage = v.object({ ledgers: v.pipe(v.array(ledgerSchema), v.nonEmpty()) });
const jsonPage = v.object({ ledgers: v.tuple([v.object({ metadataJson: v.unknown() })]) });

/** Zeros of this length decode as a header. Protocol 30's own does not, and nothing in it is needed. */
const BLANK_HEADER = Buffer.alloc(360);

function withBlankHeader(meta: Buffer, { headerXdr }: Ledger): Buffer {
  const header = Buffer.from(headerXdr, 'base64');
  const start = meta.indexOf(header);
  if (start < 0) return meta;
  return Buffer.concat([
    meta.subarray(0, start),
    BLANK_HEADER,
    meta.subarray(start + header.length),
  ]);
}

function eventsOf(chain: Chain, ledger: Ledger, applied: Applied[]): ChainEvent[] {
  const ledgerClosedAt = new Date(ledger.ledgerCloseTime * 1000).toISOString();
  return applied.flatMap(({ txHash, events }, index) =>
    events.map(({ operation, part, ...event }) => {
      const id = eventId(ledger.sequence, index + 1, operation, part);
      return decodeEvent(chain, { ...event, id, ledger: ledger.sequence, ledgerClosedAt, txHash });
    }),
  );
}

export function ledgerReader(chain: Chain): RangeReader {
  const contracts = deploymentFilters(chain).flatMap(({ contractIds = [] }) => contractIds);
  const traces = contracts.map((address) => Buffer.from(contractBytes(address)));
  const ask = (startLedger: number, limit: number, format?: object): Promise<unknown> =>
    chain.rpc.request('getLedgers', { startLedger, pagination: { limit }, ...format });

  async function readLedger(ledger: Ledger): Promise<ChainEvent[]> {
    const meta = Buffer.from(ledger.metadataXdr, 'base64');
    // Most ledgers never name our contracts, and need no decoding.
    if (!traces.some((bytes) => meta.includes(bytes))) return [];
    const applied = appliedInXdr(withBlankHeader(meta, ledger), contracts);
    if (applied) return eventsOf(chain, ledger, applied);
    // Someone's transaction holds a type newer than the SDK. The server can decode it.
    const { ledgers } = v.parse(jsonPage, await ask(ledger.sequence, 1, { xdrFormat: 'json' }));
    return eventsOf(chain, ledger, appliedInJson(ledgers[0].metadataJson, contracts));
  }

  let pageSize = 4;
  return async ({ firstLedger, lastLedger }) => {
    const limit = Math.min(pageSize, lastLedger - firstLedger + 1);
    // Should this page be too much for the server, the next is small.
    pageSize = 1;
    const { ledgers } = v.parse(xdrPage, await ask(firstLedger, limit));
    if (ledgers.length > limit || ledgers.some((each, at) => each.sequence !== firstLedger + at)) {
      throw new Error('getLedgers gave other ledgers than those asked for');
    }
    const largest = Math.max(...ledgers.map(({ metadataXdr }) => metadataXdr.length));
    pageSize = Math.min(MAX_LEDGERS, 4 * limit, Math.ceil(PAGE_BYTES / largest));
    const events: ChainEvent[] = [];
    for (const ledger of ledgers) events.push(...(await readLedger(ledger)));
    return { firstLedger, lastLedger: firstLedger + ledgers.length - 1, events };
  };
}
