// A pool's rules in plain words, for its page, for the form that makes it and for the review.
import { isolate } from '#client/input/isolate.ts';
import type { NewPool } from '#client/markets/intents.ts';
import { priceRuleOf } from '#client/markets/lifecycle.ts';
import { CANCEL_GRACE } from '#client/markets/limits.ts';
import { formatBps, formatTokenAmount } from '#client/tokens/amounts.ts';
import type { Token } from '#client/tokens/tokens.ts';
import { formatDuration, formatTime, type Seconds } from '#ui/text/format-time.ts';
import { outcomeOrder } from '../wording.ts';

interface Rules {
  isPricePool: boolean;
  disputeWindow: Seconds;
  feeBps: number;
  /** The answer is due some time after staking closes. */
  isDueLater: boolean;
  /** The installed contract lets the admin challenge a proposal. */
  mayChallenge: boolean;
}

const GRACE = formatDuration(CANCEL_GRACE);

function describeResolution({
  isPricePool,
  disputeWindow,
  isDueLater,
  mayChallenge,
}: Rules): string[] {
  if (isPricePool) {
    return [
      'A price feed decides. No operator can pick the outcome, and it cannot be disputed.',
      `If the feed has no price for the pool’s time, anyone can cancel the pool ${GRACE} later. An operator can cancel only while staking is open.`,
    ];
  }
  const ifNobodyDoes = `If no outcome is given within ${GRACE} of ${isDueLater ? 'when the answer is due' : 'closing'}, anyone can cancel the pool. An operator can cancel at any time before giving one.`;
  if (Number(disputeWindow) === 0) {
    return [
      'One of this site’s operators picks the outcome after closing. It cannot be disputed, so you are trusting that operator.',
      ifNobodyDoes,
    ];
  }
  return [
    `One of this site’s operators proposes the outcome after closing. For ${formatDuration(disputeWindow)}, a participant can dispute it with a bond of 1% of the pot${mayChallenge ? ', and the admin with none' : ''}.`,
    `You are trusting the admin to decide a dispute. If ${GRACE} pass without a decision${isDueLater ? ' once the answer is due' : ''}, anyone can cancel the pool.`,
    ifNobodyDoes,
  ];
}

/** Who decides, what happens if nobody does, and who is paid what: a sentence or two each. */
export function describeRules(rules: Rules): string[] {
  const fee =
    rules.feeBps === 0
      ? 'There is no fee.'
      : `A fee of up to ${formatBps(rules.feeBps)} of the pot comes out of the losing stakes, so a winner never gets back less than the winning stake.`;
  return [
    `Those who picked the right outcome share the pot in proportion to their stakes. ${fee}`,
    ...describeResolution(rules),
    'If the pool is cancelled, or nobody picked the outcome, every stake is refunded in full. Claims never expire.',
  ];
}

/** What a new pool's creator is about to fix for good. */
export function describeTerms({ params, rules }: Omit<NewPool, 'creator'>, token: Token): string[] {
  const rule = priceRuleOf(params);
  const least =
    params.min_stake > 0n ? `, at least ${formatTokenAmount(params.min_stake, token)} each` : '';
  const from = params.holders_only ? ', from holders of your keys only' : '';
  const dispute =
    params.dispute_window > 0n
      ? `, and it can be disputed for ${formatDuration(params.dispute_window)}`
      : ', and it cannot be disputed';
  return [
    `Outcomes: ${outcomeOrder(params)
      .map((outcome) => isolate(params.outcomes[outcome] ?? ''))
      .join(' · ')}`,
    `Staking closes at ${formatTime(params.end_time)}.`,
    ...(rules ? [`The answer is due by ${formatTime(rules.answer_by)}.`] : []),
    `Stakes are in ${token.symbol}${least}${from}.`,
    rule
      ? `The feed’s price at ${formatTime(rule.observe_at)} decides.`
      : `An operator gives the outcome${dispute}.`,
  ];
}
