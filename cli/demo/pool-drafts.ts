import { DAY, DEFAULT_DISPUTE_WINDOW } from '#client/markets/limits.ts';
import type { PoolDraft } from '#client/markets/params.ts';

export type Draft = Omit<PoolDraft, 'end_time' | 'token'> & {
  /** Until staking closes. */
  days: bigint;
  token?: 'USDC';
  rules?: { text: string; daysToAnswer: bigint };
};

export const drafts = {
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
    rules: {
      text: 'The harbour master’s gauge counts, from midnight to midnight.',
      daysToAnswer: 1n,
    },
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
    rules: {
      text: 'The judges’ published result of the final counts. If the final is called off or tied, the pool is cancelled.',
      daysToAnswer: 2n,
    },
  },
  busy: {
    description: 'Will the new harbour bridge open before the summer?',
    category: 'travel',
    tags: ['harbour'],
    dispute_window: DEFAULT_DISPUTE_WINDOW,
    days: 20n,
    rules: {
      text: 'Yes if the bridge is open to the public, in both directions, by the time the answer is due. A ceremony alone does not count.',
      daysToAnswer: 90n,
    },
  },
} satisfies Record<string, Draft>;
