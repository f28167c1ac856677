import type { Chain } from '#client/chain.ts';
import type { DecodedEvent } from '#client/events/decode.ts';
import { isolate, quoted } from '#client/input/isolate.ts';
import { payoutFigure, type Stake } from '#client/markets/intents.ts';
import { outcomeName } from '#client/markets/lifecycle.ts';
import { formatRounded } from '#client/tokens/rounding.ts';
import { isLargeMove } from '#client/transactions/figure.ts';
import type { Story } from '#client/transactions/intent.ts';
import { poolPath } from '../paths.ts';
import { poolTitle } from '../wording.ts';

/** The receipt of a stake. Its event has the pot as the stake left it. */
export function stakeStory(chain: Chain, stake: Stake, events: DecodedEvent[]): Story {
  const { pool, token, outcome, amount } = stake;
  const stakes = events.find((event) => event.name === 'PredictionPlacedEvent')?.data.stakes;
  const shown = payoutFigure(chain, stake, 'to be made');
  const figure = stakes && payoutFigure(chain, { ...stake, pool: { ...pool, stakes } }, 'made');
  const hasFallen = figure !== undefined && isLargeMove(shown, shown.amount, figure.amount);
  const [pick, question] = [quoted(outcomeName(pool, outcome)), isolate(poolTitle(pool))];
  const overtaken = `Other stakes got in first: the form showed a payout of ${formatRounded(shown.amount, token)}.`;
  return {
    headline: `You staked ${formatRounded(amount, token)} on ${pick}`,
    lines: hasFallen ? [question, overtaken] : [question],
    figure,
    share: { text: `I say ${pick}. ${question}`, path: poolPath(pool.pool_id) },
  };
}
