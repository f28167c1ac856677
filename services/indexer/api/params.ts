// Turns a query string into an endpoint's parameters. No refusal repeats a value.
import * as v from 'valibot';
import type { Feed } from '#client/indexer/feeds.ts';
import {
  creatorSorts,
  MAX_OFFSET,
  MAX_PAGE_SIZE,
  MAX_SEARCH_LENGTH,
  MAX_TRENDS,
  type Params,
  periods,
  poolSorts,
  rankingKinds,
} from '#client/indexer/params.ts';
import { commitmentStatuses, type Endpoint, poolStatuses } from '#client/indexer/replies.ts';

type Schema<T> = v.GenericSchema<unknown, T>;

function wholeNumber(min: number, max: number): Schema<number> {
  const message = `must be a whole number from ${min} to ${max}`;
  return v.pipe(
    v.string(),
    v.regex(/^\d+$/, message),
    v.transform(Number),
    v.number(message),
    v.integer(message),
    v.minValue(min, message),
    v.maxValue(max, message),
  );
}

/** In either case. */
function oneOf<const Choice extends string>(
  choices: readonly Choice[],
): Schema<Choice | undefined> {
  const spell = (given: string): string =>
    choices.find((choice) => choice.toLowerCase() === given.toLowerCase()) ?? given;
  const choice = v.picklist(choices, `must be one of ${choices.join(', ')}`);
  return v.optional(v.pipe(v.string(), v.transform(spell), choice));
}

const ADDRESS = '[GC][A-Z2-7]{55}';
const CHART_FEED = `(trades|prices)/${ADDRESS}|stakes/\\d{1,20}|health/[\\w-]{1,128}`;
const feedPattern = new RegExp(
  `^(activity|(account|withdrawals|vault)/${ADDRESS}|commitment/[\\w-]{1,128}|${CHART_FEED})$`,
);

const address = v.pipe(v.string(), v.regex(new RegExp(`^${ADDRESS}$`), 'must be a G or C address'));
const addresses = v.pipe(
  v.string(),
  v.transform((list) => list.split(',')),
  v.array(address),
  v.maxLength(MAX_TRENDS, `must have at most ${MAX_TRENDS} addresses`),
);
const text = v.optional(
  v.pipe(
    v.string(),
    v.maxLength(MAX_SEARCH_LENGTH, `must have at most ${MAX_SEARCH_LENGTH} characters`),
  ),
);
const count = v.optional(wholeNumber(0, 2 ** 32 - 1));
const time = v.optional(wholeNumber(0, Number.MAX_SAFE_INTEGER));
const limit = v.optional(wholeNumber(1, MAX_PAGE_SIZE));
const paging = { offset: v.optional(wholeNumber(0, MAX_OFFSET)), limit };
const searching = { ...paging, search: text };
const freshness = {
  fresh: v.optional(v.picklist(['true', 'false'], 'must be true or false')),
  ledger: count,
};

const feed = v.pipe(
  v.string(),
  v.regex(feedPattern, 'must be a feed, such as activity or stakes/0'),
) as Schema<Feed>;
const chartFeed = v.pipe(
  v.string(),
  v.regex(new RegExp(`^(${CHART_FEED})$`), 'must be a trades/, stakes/, prices/ or health/ feed'),
) as Schema<Feed>;

const only = <const Entries extends v.ObjectEntries>(entries: Entries) =>
  v.strictObject({ ...entries, ...freshness }, ({ expected }) =>
    expected === 'never' ? 'is not a parameter of this endpoint' : 'is required',
  );

export interface Freshness {
  fresh?: 'true' | 'false';
  ledger?: number;
}

type Query<Name extends Endpoint> = Name extends 'totals' ? Freshness : Params[Name] & Freshness;

export const paramSchemas: { [Name in Endpoint]: Schema<Query<Name>> } = {
  creators: only({ ...searching, sort: oneOf(creatorSorts) }),
  trends: only({ creators: addresses }),
  holders: only({ ...paging, creator: address }),
  pools: only({
    ...searching,
    status: oneOf(poolStatuses),
    category: text,
    tag: text,
    creator: v.optional(address),
    token: v.optional(address),
    closesAfter: time,
    closesBefore: time,
    sort: oneOf([...poolSorts, 'pressing']),
  }),
  rankings: only({ ...paging, by: oneOf(rankingKinds), period: oneOf(periods), minBets: count }),
  commitments: only({
    ...paging,
    status: oneOf(commitmentStatuses),
    owner: v.optional(address),
    id: v.optional(
      v.pipe(v.string(), v.regex(/^[0-9a-f]{8,64}$/, 'must be 8 to 64 of 0-9 and a-f')),
    ),
  }),
  profit: only({ account: address }),
  totals: only({}),
  events: only({ offset: count, limit, feed, order: oneOf(['newest', 'oldest']) }),
  series: only({ feed: chartFeed, since: time }),
};

export function isEndpoint(name: string): name is Endpoint {
  return Object.hasOwn(paramSchemas, name);
}

export function parseQuery<Name extends Endpoint>(
  endpoint: Name,
  query: URLSearchParams,
): { params: Params[Name] & Freshness } | { problem: string } {
  const given = [...query].filter(([, value]) => value !== '');
  const repeated = given.find(([name]) => query.getAll(name).length > 1);
  if (repeated) return { problem: `${repeated[0]} is given more than once.` };
  const schema = paramSchemas[endpoint] as Schema<Params[Name] & Freshness>;
  const parsed = v.safeParse(schema, Object.fromEntries(given), { abortEarly: true });
  if (parsed.success) return { params: parsed.output };
  const [issue] = parsed.issues;
  return { problem: `${v.getDotPath(issue)} ${issue.message}.` };
}
