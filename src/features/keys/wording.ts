import type { Overview, Terms } from '#client/generated/keys.ts';
import { formatTokenAmount } from '#client/tokens/amounts.ts';
import type { Token } from '#client/tokens/tokens.ts';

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
