import type { Overview, Terms } from '#client/generated/keys.ts';
import type { ShownCreator } from '#client/keys/shown.ts';
import { formatTokenAmount } from '#client/tokens/amounts.ts';
import { formatShare } from '#client/tokens/rounding.ts';
import type { Token } from '#client/tokens/tokens.ts';

export const HOW_KEYS_ARE_VALUED = 'Valued at what selling them now would pay, after the fee.';

export function describeCurve({ curve, base_price, slope }: Terms, token: Token): string {
  const [first, step] = [base_price, slope].map((amount) =>
    formatTokenAmount(amount, token).replace(' ', '\u00a0'),
  );
  if (curve === 'Flat' || slope === 0n) return `Every key costs ${first}.`;
  return curve === 'Linear'
    ? `The first key costs ${first}, and each one after it ${step} more.`
    : `A key costs ${first} plus ${step} times the square of the keys out.`;
}

/** Why nobody can buy now, if that is so. */
export function buyingProblem({ config, paused }: Overview): string | undefined {
  if (config.key_price === undefined || !config.fee_config)
    return 'Keys cannot be bought until the admin sets their price and fees.';
  return paused ? 'Buying is paused for now. Selling and withdrawing still work.' : undefined;
}

export function describeChange(
  from: bigint,
  to: bigint,
): { text: string; tone: 'positive' | 'danger' | 'neutral' } {
  if (to === from) return { text: '0%', tone: 'neutral' };
  const isRise = to > from;
  const size = isRise ? to - from : from - to;
  const share = formatShare(size, from, { fractionDigits: size < from ? 1 : 0 });
  return { text: `${isRise ? '+' : '-'}${share}`, tone: isRise ? 'positive' : 'danger' };
}

/** A handle proves nothing, so a review gives the address too. */
export function describeIdentity(creator: ShownCreator): string {
  return `The address of ${creator.isHidden ? 'this creator' : `@${creator.handle}`} is ${creator.creator}.`;
}
