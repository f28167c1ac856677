import { StrKey } from '@stellar/stellar-sdk/base';
import * as xdr from '@stellar/stellar-sdk/xdr';
import * as v from 'valibot';
import { encode } from '../encoding.ts';
import { endOfLedgerId, ledgerOfId, type StoredEvent } from '../ledger/events.ts';
import { integerParam, ledgerRange, method, RpcFailure, xdrParam } from './method.ts';

const scanLimitLedgers = 10_000;
const defaultPageSize = 100;
const maxPageSize = 10_000;

function upToFive<T>(item: v.GenericSchema<unknown, T>): v.GenericSchema<unknown, T[]> {
  return v.nullish(v.pipe(v.array(item), v.maxLength(5, 'at most 5 are allowed')), []);
}

const segmentSchema = v.union(
  [
    v.picklist(['*', '**']),
    v.pipe(
      xdrParam(xdr.ScVal),
      v.transform((topic) => encode(topic)),
    ),
  ],
  'a segment is a base64 ScVal, * or **',
);

const patternSchema = v.pipe(
  v.array(segmentSchema),
  v.check((pattern) => {
    const fixed = pattern.at(-1) === '**' ? pattern.slice(0, -1) : pattern;
    return pattern.length > 0 && fixed.length <= 4 && !fixed.includes('**');
  }, 'a topic pattern has 1 to 4 segments, and ** only at its end'),
);

const filterSchema = v.object({
  // Go's client sends a set of types as one string.
  type: v.pipe(
    v.nullish(v.string(), ''),
    v.transform((joined) => (joined ? joined.split(',') : [])),
    v.array(v.picklist(['contract', 'system'])),
  ),
  contractIds: upToFive(
    v.pipe(
      v.string(),
      v.check((id) => StrKey.isValidContract(id), 'not a contract address'),
    ),
  ),
  topics: upToFive(patternSchema),
});

const paginationSchema = v.object({
  cursor: v.nullish(v.pipe(v.string(), v.regex(/^\d{19}-\d{10}$/, 'not an event id'))),
  limit: v.nullish(integerParam(0, maxPageSize)),
});

export const getEvents = method(
  {
    startLedger: v.nullish(integerParam(0), 0),
    endLedger: v.nullish(integerParam(0), 0),
    filters: upToFive(filterSchema),
    pagination: v.nullish(paginationSchema, {}),
  },
  (
    { startLedger, endLedger, filters, pagination: { cursor, limit } },
    { network: { history }, isArchive },
  ) => {
    if (cursor && (startLedger || endLedger)) {
      throw new RpcFailure('invalidParams', 'ledger ranges and cursor cannot both be set');
    }
    if (!cursor && !startLedger)
      throw new RpcFailure('invalidParams', 'startLedger must be positive');
    const first = cursor ? ledgerOfId(cursor) : startLedger;
    const [oldest, latest] = [isArchive ? 1 : history.oldest.sequence, history.latest.sequence];
    if (first < oldest || first > latest) {
      const message = `startLedger must be within the ledger range: ${oldest} - ${latest}`;
      throw new RpcFailure('invalidRequest', message);
    }
    const scanEnd = isArchive ? Infinity : first + scanLimitLedgers - 1;
    const last = Math.min(scanEnd, latest, (endLedger || Infinity) - 1);

    const events: StoredEvent[] = [];
    for (const event of history.eventsAfter(cursor ?? endOfLedgerId(first - 1))) {
      if (event.ledger > last) break;
      if (!anyOf(filters, (filter) => matches(filter, event))) continue;
      if (events.push(event) === (limit || defaultPageSize)) {
        return { events, cursor: event.id, ...ledgerRange(history) };
      }
    }
    return { events, cursor: endOfLedgerId(last), ...ledgerRange(history) };
  },
);

function matches(filter: v.InferOutput<typeof filterSchema>, event: StoredEvent): boolean {
  return (
    anyOf(filter.type, (type) => type === event.type) &&
    anyOf(filter.contractIds, (id) => id === event.contractId) &&
    anyOf(filter.topics, (pattern) => matchesTopics(pattern, event.topic))
  );
}

function matchesTopics(pattern: string[], topics: string[]): boolean {
  const isOpenEnded = pattern.at(-1) === '**';
  const fixed = isOpenEnded ? pattern.slice(0, -1) : pattern;
  if (isOpenEnded ? topics.length < fixed.length : topics.length !== fixed.length) return false;
  return fixed.every((segment, index) => segment === '*' || segment === topics[index]);
}

/** An empty list of choices accepts everything. */
function anyOf<T>(choices: T[], test: (choice: T) => boolean): boolean {
  return choices.length === 0 || choices.some(test);
}
