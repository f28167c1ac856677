import type { MarketParams } from '../generated/markets.ts';

export type PoolDraft = Pick<MarketParams, 'description' | 'end_time' | 'token'> &
  Partial<MarketParams>;

/** Fills in what `create_pool` would: No or Yes, resolved by an operator, with no dispute window. */
export function marketParams(draft: PoolDraft): MarketParams {
  return {
    metadata_url: '',
    outcomes: ['No', 'Yes'],
    category: '',
    tags: [],
    min_stake: 0n,
    dispute_window: 0n,
    holders_only: false,
    resolver: { tag: 'Operator' },
    ...draft,
  };
}
