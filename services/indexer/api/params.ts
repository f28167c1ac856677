// Turns a query string into an endpoint's parameters. No refusal repeats a value.
import * as v from 'valibot';
import { type Feed, hasSeries } from '#client/indexer/feeds.ts';
import {
  creatorSorts,
  MAX_PAGE_SIZE,
  MAX_SEARCH_LENGTH,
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
    v.check((value) => value >= min && value <= max, message),
  );
}

function oneOf<const Choice extends string>(
  choices: readonly Choice[],
): Schema<Choice | undefined> {
  return v.optional(v.picklist(choices, `must be one of ${choices.join(', ')}`));
}

const ADDRESS = '[GC][A-Z2-7]{55}';
const feedPattern = new RegExp(
  `^(activity|(account|trades|prices)/${ADDRESS}|stakes/\\d{1,20}|commitment/[\\w-]{1,128})$`,
);

const address = v.pipe(v.string(), v.regex(new RegExp(`^${ADDRESS}$`), 'must be a G or C address'));
const text = v.optional(
  v.pipe(
    v.string(),
    v.maxLength(MAX_SEARCH_LENGTH, `must have at most ${MAX_SEARCH_LENGTH} characters`),
  ),
);
const count = v.optional(wholeNumber(0, 2 ** 32 - 1));
const time = v.optional(wholeNumber(0, Number.MAX_SAFE_INTEGER));
const paging = { offset: count, limit: v.optional(wholeNumber(1, MAX_PAGE_SIZE)) };

const isFeed = (name: unknown): name is Feed => typeof name === 'string' && feedPattern.test(name);
const feed = v.custom<Feed>(isFeed, 'must be a feed, such as activity or stakes/0');
const chartFeed = v.custom<Feed>(
  (name) => isFeed(name) && hasSeries(name),
  'must be a trades/, stakes/ or prices/ feed',
);

const only = <const Entries extends v.ObjectEntries>(entries: Entries) =>
  v.strictObject(entries, ({ expected }) =>
    expected === 'never' ? 'is not a parameter of this endpoint' : 'is required',
  );

const schemas: { [Name in Endpoint]: Schema<Params[Name]> } = {
  creators: only({ ...paging, search: text, sort: oneOf(creatorSorts) }),
  holders: only({ ...paging, creator: address }),
  pools: only({
    ...paging,
    search: text,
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
  commitments: only({ ...paging, status: oneOf(commitmentStatuses), owner: v.optional(address) }),
  profit: only({ account: address }),
  totals: only({}),
  events: only({ ...paging, feed, order: oneOf(['newest', 'oldest']) }),
  series: only({ feed: chartFeed, since: time }),
};

export function isEndpoint(name: string): name is Endpoint {
  return Object.hasOwn(schemas, name);
}

export function parseQuery<Name extends Endpoint>(
  endpoint: Name,
  query: URLSearchParams,
): { params: Params[Name]; isFresh: boolean } | { problem: string } {
  const given = [...query].filter(([, value]) => value !== '');
  const repeated = given.find(([name]) => query.getAll(name).length > 1);
  if (repeated) return { problem: `${repeated[0]} is given more than once.` };
  const { fresh = 'false', ...rest } = Object.fromEntries(given);
  if (fresh !== 'true' && fresh !== 'false') return { problem: 'fresh must be true or false.' };
  const schema: Schema<Params[Name]> = schemas[endpoint];
  const parsed = v.safeParse(schema, rest, { abortEarly: true });
  if (parsed.success) return { params: parsed.output, isFresh: fresh === 'true' };
  const [issue] = parsed.issues;
  return { problem: `${v.getDotPath(issue)} ${issue.message}.` };
}
