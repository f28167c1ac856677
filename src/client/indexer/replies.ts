// What the indexer answers. Amounts and pool ids travel as decimal text, and times are Unix seconds.
import * as v from 'valibot';

const integer = v.pipe(
  v.string(),
  v.regex(/^-?\d+$/),
  v.transform((digits) => BigInt(digits)),
);

export interface Page<Item> {
  items: Item[];
  /** How many there are on all pages. */
  total: number;
}

function page<Item>(item: v.GenericSchema<unknown, Item>): v.GenericSchema<unknown, Page<Item>> {
  return v.object({ items: v.array(item), total: v.number() });
}

export const syncSchema = v.object({
  /** The address of the deployment's access contract. */
  deployment: v.string(),
  /** Every event up to this ledger is counted. */
  ledger: v.number(),
  time: v.number(),
  isBehind: v.boolean(),
  /** Some ledgers had left RPC's retention before they were read. */
  hasGap: v.boolean(),
});
export type Sync = v.InferOutput<typeof syncSchema>;

export const poolStatuses = [
  'Active',
  'Ended',
  'Disputed',
  'Resolved',
  'Cancelled',
  'Closed',
] as const;
export const commitmentStatuses = ['active', 'settled', 'early_exit'] as const;
/** `earnings` are a creator's fees and `treasury` the protocol's, both counted when withdrawn. */
export const sources = ['keys', 'markets', 'commitments', 'tips', 'earnings', 'treasury'] as const;
export type Source = (typeof sources)[number];

const creator = v.object({
  address: v.string(),
  handle: v.string(),
  name: v.string(),
  /** The first release's indexer gives none. */
  bio: v.optional(v.string()),
  supply: v.number(),
  holderCount: v.number(),
  /** Of the next key, before fees. */
  price: integer,
  volume: integer,
  registeredAt: v.number(),
  lastTradeAt: v.nullable(v.number()),
});
export type IndexedCreator = v.InferOutput<typeof creator>;

/** The next key's price as the last 7 days began, or else after its first trade, and after trades since. */
const trend = v.object({ creator: v.string(), prices: v.array(integer) });

const holder = v.object({ holder: v.string(), keys: v.number() });
export type IndexedHolder = v.InferOutput<typeof holder>;

const pool = v.object({
  id: integer,
  question: v.string(),
  token: v.string(),
  status: v.picklist(poolStatuses),
  endTime: v.number(),
  stakes: v.array(integer),
  participants: v.number(),
});
export type IndexedPool = v.InferOutput<typeof pool>;

/** Counts positions in pools that were decided in the period. Amounts count the base token only. */
const ranking = v.object({
  rank: v.number(),
  user: v.string(),
  bets: v.number(),
  wins: v.number(),
  winRateBps: v.number(),
  wagered: integer,
  winnings: integer,
});
export type Ranking = v.InferOutput<typeof ranking>;

const commitment = v.object({
  id: v.string(),
  owner: v.string(),
  token: v.string(),
  amount: integer,
  /** Idle funds plus vault shares at cost. */
  value: integer,
  status: v.picklist(commitmentStatuses),
  createdAt: v.number(),
  expiresAt: v.number(),
});
export type IndexedCommitment = v.InferOutput<typeof commitment>;

const flow = {
  spent: integer,
  received: integer,
  /** `received - spent`: the change in the wallet's balance, network fees aside. */
  net: integer,
  /** What was paid for keys still held, stakes neither lost nor claimed, and open commitments. */
  invested: integer,
  /** `net + invested`: the profit or loss on all that has come to an end. */
  realised: integer,
};
const profit = v.object({
  token: v.string(),
  ...flow,
  sources: v.array(v.object({ source: v.picklist(sources), ...flow })),
});
export type Profit = v.InferOutput<typeof profit>;

export const totalNames = [
  'keyVolume',
  'keyReserves',
  'poolVolume',
  'poolsLocked',
  'poolFees',
  'committed',
  'tips',
] as const;
export type TotalName = (typeof totalNames)[number];
const total = v.object({ name: v.picklist(totalNames), token: v.string(), amount: integer });

/** As RPC gave it, so that the contracts' own specs decode it. */
const event = v.object({
  id: v.string(),
  ledger: v.number(),
  ledgerClosedAt: v.string(),
  contractId: v.string(),
  txHash: v.string(),
  topic: v.array(v.string()),
  value: v.string(),
  /** For an event about a pool. */
  question: v.nullable(v.string()),
});

const point = v.object({ time: v.number(), values: v.array(integer) });
export type Point = v.InferOutput<typeof point>;

export const replySchemas = {
  creators: page(creator),
  trends: v.array(trend),
  holders: page(holder),
  pools: page(pool),
  rankings: page(ranking),
  commitments: page(commitment),
  profit: v.array(profit),
  totals: v.array(total),
  events: page(event),
  series: v.array(point),
};

export type Endpoint = keyof typeof replySchemas;
export type Reply<Name extends Endpoint> = v.InferOutput<(typeof replySchemas)[Name]>;
