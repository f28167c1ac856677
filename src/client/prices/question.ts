// A price pool's question, from its rule alone. Its maker may have written anything.
import type { Chain } from '../chain.ts';
import type { PriceRule } from '../generated/markets.ts';
import { writeQuestion } from './rules.ts';
import { readUnit } from './units.ts';

export async function readQuestion(chain: Chain, rule: PriceRule): Promise<string> {
  return writeQuestion(chain.config, rule, await readUnit(chain, rule.feed));
}
