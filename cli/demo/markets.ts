// A pool in every state. user1 has winnings and a refund to claim, and a proposal to dispute; the
// operator has a pool to resolve, and the admin a dispute to decide.
import { read } from '#client/calls/read.ts';
import type { Pool } from '#client/generated/markets.ts';
import {
  cancelPoolIntent,
  claimIntent,
  createPoolIntent,
  disputeIntent,
  resolvePoolIntent,
  stakeIntent,
} from '#client/markets/intents.ts';
import { DAY, DEFAULT_DISPUTE_WINDOW } from '#client/markets/limits.ts';
import { marketParams, type PoolDraft } from '#client/markets/params.ts';
import { readToken, xlm } from '#client/tokens/tokens.ts';
import type { Signer } from '#client/transactions/signer.ts';
import type { AfterSkip, Demo } from './demo.ts';

const [NO, YES] = [0, 1];
const HOUR = 3600;

type Draft = Omit<PoolDraft, 'end_time' | 'token'> & { days: bigint; token?: 'USDC' };

const drafts = {
  archived: {
    description: 'Will the spring game jam get more than 200 entries?',
    category: 'culture',
    tags: ['games'],
    days: 1n,
  },
  resolved: {
    description: 'Will the island ferry run on time all week?',
    category: 'travel',
    tags: ['harbour'],
    days: 1n,
  },
  cancelled: {
    description: 'Will the lantern parade start before sunset?',
    category: 'culture',
    days: 2n,
  },
  disputed: {
    description: 'Will more than 20 mm of rain fall at the harbour on market day?',
    category: 'weather',
    tags: ['harbour', 'rain'],
    dispute_window: DAY,
    days: 2n,
  },
  proposed: {
    description: 'Will the Herons beat the Otters in the first leg?',
    category: 'sports',
    tags: ['rowing'],
    dispute_window: 2n * DAY,
    days: 2n,
  },
  ended: {
    description: 'Will the mountain pass reopen by the weekend?',
    category: 'travel',
    token: 'USDC',
    days: 2n,
  },
  holdersOnly: {
    description: 'Will the next Night Shift mix run longer than two hours?',
    category: 'culture',
    tags: ['music'],
    holders_only: true,
    dispute_window: DEFAULT_DISPUTE_WINDOW,
    days: 5n,
  },
  open: {
    description: 'Which crew wins the harbour regatta?',
    outcomes: ['Herons', 'Otters', 'Kingfishers'],
    metadata_url: 'https://example.org/regatta/results',
    category: 'sports',
    tags: ['rowing', 'harbour'],
    min_stake: 50_000_000n,
    dispute_window: DEFAULT_DISPUTE_WINDOW,
    days: 12n,
  },
  busy: {
    description: 'Will the new harbour bridge open before the summer?',
    category: 'travel',
    tags: ['harbour'],
    dispute_window: DEFAULT_DISPUTE_WINDOW,
    days: 20n,
  },
} satisfies Record<string, Draft>;

/** The busy pool's last day: an outcome and an amount every two hours, so its chart has a shape. */
const BUSY_DAY = [
  [NO, 40n],
  [YES, 25n],
  [YES, 45n],
  [NO, 30n],
  [NO, 65n],
  [YES, 80n],
  [YES, 110n],
  [NO, 55n],
  [YES, 70n],
  [NO, 95n],
  [YES, 150n],
  [YES, 60n],
] as const;

async function create(demo: Demo, signer: Signer, { days, token, ...draft }: Draft): Promise<Pool> {
  const { chain, config } = demo;
  const end_time = (await demo.now()) + days * DAY;
  const params = marketParams({ ...draft, end_time, token: config.tokens[token ?? 'XLM'] });
  const intent = createPoolIntent(chain, { creator: signer.address, params });
  return read(chain, chain.markets.get_pool({ pool_id: await demo.send(signer, intent) }));
}

type Stake = [signer: Signer, pool: Pool, outcome: number, wholeTokens: bigint];

async function stake(demo: Demo, ...stakes: Stake[]): Promise<void> {
  for (const [signer, pool, outcome, wholeTokens] of stakes) {
    const token = await readToken(demo.chain, pool.token);
    const amount = wholeTokens * 10n ** BigInt(token.decimals);
    const user = signer.address;
    await demo.send(signer, stakeIntent(demo.chain, { user, pool, token, outcome, amount }));
  }
}

export async function seedMarkets(demo: Demo): Promise<AfterSkip> {
  const { chain } = demo;
  const { admin, operator, user1, user2, user3 } = demo.accounts;
  const archived = await create(demo, operator, drafts.archived);
  const resolved = await create(demo, operator, drafts.resolved);
  const cancelled = await create(demo, user3, drafts.cancelled);
  const disputed = await create(demo, user2, drafts.disputed);
  const proposed = await create(demo, operator, drafts.proposed);
  const ended = await create(demo, user2, drafts.ended);
  const holdersOnly = await create(demo, user1, drafts.holdersOnly);
  const open = await create(demo, user1, drafts.open);
  const busy = await create(demo, operator, drafts.busy);

  await stake(demo, [user3, archived, YES, 60n], [user2, archived, NO, 45n]);
  await stake(demo, [user1, resolved, YES, 40n], [user2, resolved, YES, 90n]);
  await stake(demo, [user3, resolved, NO, 150n], [user1, cancelled, YES, 25n]);
  await stake(demo, [user2, disputed, YES, 70n], [user3, disputed, NO, 110n]);
  await stake(demo, [user1, proposed, NO, 35n], [user3, proposed, YES, 65n]);
  await stake(demo, [user1, ended, YES, 200n], [user2, ended, NO, 140n]);
  await demo.send(operator, cancelPoolIntent(chain, { caller: operator.address, pool: cancelled }));

  const resolve = (pool: Pool, outcome: number): Promise<undefined> =>
    demo.send(
      operator,
      resolvePoolIntent(chain, { operator: operator.address, pool, token: xlm(chain), outcome }),
    );

  return async () => {
    await stake(demo, [user2, open, 0, 120n], [user3, open, 1, 80n], [user1, open, 2, 55n]);
    await stake(demo, [user1, busy, YES, 30n], [user2, busy, NO, 35n]);
    await stake(demo, [user2, holdersOnly, YES, 30n], [user3, holdersOnly, NO, 18n]);
    for (const [index, [outcome, amount]] of BUSY_DAY.entries()) {
      await demo.skipTime(2 * HOUR);
      const backer = index % 2 === 0 ? user1 : user3;
      await stake(demo, [outcome === YES ? backer : user2, busy, outcome, amount]);
      if (index === 3) await stake(demo, [user3, open, 1, 140n]);
      if (index === 8) await stake(demo, [user1, open, 0, 160n]);
    }
    await resolve(archived, YES);
    await resolve(resolved, YES);
    await resolve(proposed, YES);
    await resolve(disputed, NO);
    const pool = await read(chain, chain.markets.get_pool({ pool_id: disputed.pool_id }));
    await demo.send(user2, disputeIntent(chain, { user: user2.address, pool }));
    await demo.send(user3, claimIntent(chain, { user: user3.address, pool: archived }));
    await demo.send(user2, claimIntent(chain, { user: user2.address, pool: resolved }));
    const market_id = archived.pool_id;
    await demo.send(admin, chain.markets.archive_event({ admin: admin.address, market_id }));
  };
}
