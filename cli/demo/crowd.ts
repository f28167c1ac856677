// Three days in the life of the creators, so that charts have a shape, rankings an order and profiles
// a record. Each transaction adds about 25 ms to every start.
import type { Side } from '#client/generated/keys.ts';
import type { Pool } from '#client/generated/markets.ts';
import { claimIntent } from '#client/markets/intents.ts';
import { createPool, NO, resolve, stake, trade, YES } from './actions.ts';
import type { Creators, Handle } from './creators.ts';
import { type Demo, SKIP_SECONDS } from './demo.ts';
import type { Draft } from './pool-drafts.ts';

/** In whole XLM. */
type Stake = [who: Handle, outcome: number, amount: bigint];

interface Story {
  draft: Draft;
  /** One in each step. */
  stakes: Stake[];
  /** Without it, the pool stays open. */
  result?: number;
}

const STEPS = 6;

const stories: Story[] = [
  {
    draft: {
      description: 'Will the comet be seen without a telescope on its first night?',
      category: 'science',
      tags: ['sky'],
      days: 3n,
    },
    stakes: [
      ['dark_skies', YES, 180n],
      ['endgame_club', NO, 120n],
      ['sourdough_lab', NO, 75n],
      ['field_notes', YES, 60n],
      ['pixel_orchard', NO, 140n],
    ],
    result: YES,
  },
  {
    draft: {
      description: 'Will the club chess final go to a tie-break?',
      category: 'sports',
      tags: ['chess'],
      days: 3n,
    },
    stakes: [
      ['pixel_orchard', YES, 90n],
      ['endgame_club', NO, 150n],
      ['dark_skies', YES, 45n],
      ['tide_tables', NO, 70n],
      ['sourdough_lab', YES, 110n],
    ],
    result: NO,
  },
  {
    draft: {
      description: 'Which loaf takes first prize at the harvest fair?',
      outcomes: ['Rye', 'Spelt', 'Country white', 'Seeded'],
      category: 'culture',
      tags: ['baking'],
      days: 9n,
    },
    stakes: [
      ['sourdough_lab', 0, 85n],
      ['field_notes', 2, 40n],
      ['tide_tables', 1, 55n],
      ['dark_skies', 0, 30n],
      ['endgame_club', 3, 25n],
      ['pixel_orchard', 1, 70n],
    ],
  },
  {
    draft: {
      description: 'Will the observatory have ten clear nights this month?',
      category: 'weather',
      tags: ['sky'],
      days: 28n,
    },
    stakes: [
      ['dark_skies', YES, 120n],
      ['tide_tables', NO, 90n],
      ['field_notes', NO, 135n],
      ['pixel_orchard', YES, 50n],
      ['endgame_club', NO, 160n],
    ],
  },
  {
    draft: {
      description: 'Will Pixel Orchard release its next game on the day it announced?',
      category: 'technology',
      tags: ['games'],
      days: 45n,
    },
    stakes: [
      ['endgame_club', NO, 70n],
      ['field_notes', YES, 45n],
      ['sourdough_lab', YES, 95n],
      ['tide_tables', YES, 130n],
    ],
  },
];

type Trade = [who: Handle, side: Side, quantity: number, of: Handle];

/** Those of each step. */
const trades: Trade[][] = [
  [
    ['field_notes', 'Buy', 9, 'dark_skies'],
    ['dark_skies', 'Buy', 5, 'endgame_club'],
    ['endgame_club', 'Buy', 8, 'night_shift'],
  ],
  [
    ['tide_tables', 'Buy', 14, 'dark_skies'],
    ['endgame_club', 'Buy', 6, 'pixel_orchard'],
    ['dark_skies', 'Buy', 12, 'field_notes'],
  ],
  [
    ['pixel_orchard', 'Buy', 7, 'endgame_club'],
    ['field_notes', 'Sell', 5, 'dark_skies'],
    ['tide_tables', 'Sell', 9, 'night_shift'],
  ],
  [
    ['sourdough_lab', 'Sell', 10, 'field_notes'],
    ['field_notes', 'Buy', 4, 'pixel_orchard'],
    ['dark_skies', 'Buy', 13, 'night_shift'],
  ],
  [
    ['pixel_orchard', 'Buy', 16, 'dark_skies'],
    ['sourdough_lab', 'Buy', 4, 'endgame_club'],
    ['endgame_club', 'Sell', 3, 'pixel_orchard'],
  ],
  [
    ['endgame_club', 'Buy', 7, 'field_notes'],
    ['field_notes', 'Buy', 6, 'night_shift'],
  ],
];

/** Takes `SKIP_SECONDS` of the ledger's time. */
export async function seedCrowd(demo: Demo, creators: Creators): Promise<void> {
  const pools: (Story & { pool: Pool })[] = [];
  for (const story of stories)
    pools.push({ ...story, pool: await createPool(demo, demo.accounts.operator, story.draft) });

  for (let step = 0; step < STEPS; step++) {
    for (const { pool, stakes } of pools)
      for (const [who, outcome, amount] of stakes.slice(step, step + 1))
        await stake(demo, [creators[who], pool, outcome, amount]);
    for (const [who, side, quantity, of] of trades[step] ?? [])
      await trade(demo, creators[who], side, quantity, of);
    await demo.skipTime(SKIP_SECONDS / STEPS);
  }

  for (const { pool, stakes, result } of pools) {
    if (result === undefined) continue;
    await resolve(demo, pool, result);
    for (const [who] of stakes.filter(([, outcome]) => outcome === result)) {
      const user = creators[who].address;
      await demo.send(creators[who], claimIntent(demo.chain, { user, pool }));
    }
  }
}
