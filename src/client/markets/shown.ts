// A pool in the words that people are shown, which are not always those that its maker wrote.
import type { Chain } from '../chain.ts';
import type { Pool } from '../generated/markets.ts';
import { quoted } from '../input/isolate.ts';
import { readQuestion } from '../prices/question.ts';
import { isYesOrNo, priceRuleOf } from './lifecycle.ts';

export interface ShownPool extends Pool {
  /** An operator has hidden it. */
  isHidden: boolean;
  /** What a price pool's maker wrote, where that differs from what its rule says. */
  makersWords: string[];
}

type Words = Pick<Pool, 'description' | 'outcomes'>;

/** A price pool's question and outcomes come from its rule: outcome 1 wins at the threshold. */
export async function readWords(
  chain: Chain,
  pool: Words & Pick<Pool, 'resolver'>,
): Promise<Words> {
  const rule = priceRuleOf(pool);
  if (!rule) return { description: pool.description, outcomes: pool.outcomes };
  return { description: await readQuestion(chain, rule), outcomes: ['No', 'Yes'] };
}

const maskOf = (poolId: bigint | undefined): string => `Hidden pool ${poolId}`;

/** Whether its question is only a stand-in. Staff and holders may have the real one of a hidden pool. */
export function isMasked(pool: Pick<Pool, 'description'> & Partial<ShownPool>): boolean {
  return pool.isHidden === true && pool.description === maskOf(pool.pool_id);
}

function withoutText(pool: Pool): ShownPool {
  const keepsNames = priceRuleOf(pool) !== undefined || isYesOrNo(pool);
  return {
    ...pool,
    description: maskOf(pool.pool_id),
    outcomes: keepsNames ? ['No', 'Yes'] : pool.outcomes.map((_, index) => `Outcome ${index + 1}`),
    category: '',
    tags: [],
    metadata_url: '',
    isHidden: true,
    makersWords: [],
  };
}

export async function showPool(chain: Chain, pool: Pool, isHidden: boolean): Promise<ShownPool> {
  if (isHidden) return withoutText(pool);
  const words = await readWords(chain, pool);
  const [no = '', yes = ''] = pool.outcomes;
  const isRenamed = isYesOrNo(words) && !isYesOrNo(pool);
  const makersWords = [
    words.description === pool.description ? '' : pool.description.trim(),
    isRenamed ? `${quoted(yes)} for Yes, and ${quoted(no)} for No` : '',
  ].filter(Boolean);
  return { ...pool, ...words, isHidden, makersWords };
}

export function showPools(
  chain: Chain,
  pools: Pool[],
  hidden: ReadonlySet<bigint>,
): Promise<ShownPool[]> {
  return Promise.all(pools.map((pool) => showPool(chain, pool, hidden.has(pool.pool_id))));
}
