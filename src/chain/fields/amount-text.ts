// What an amount field writes into itself and says about a balance.
import { parseAmount } from '#client/input/amount.ts';
import { formatAmount } from '#client/tokens/amounts.ts';
import type { Balance } from '#client/tokens/balances.ts';
import type { Token } from '#client/tokens/tokens.ts';
import { isUnfinished } from './typed-input.ts';

/** Exact and without grouping, so that it never has two readings. */
export function toText(value: bigint, { decimals }: Token): string {
  return formatAmount(value, decimals, { grouping: false });
}

/** Undefined where the text is no single number, since a sum would then overwrite it. */
export function addWholeTokens(text: string, count: number, token: Token): string | undefined {
  const typed = parseAmount(isUnfinished(text) ? '0' : text, token, { min: 0n });
  if (!typed.ok) return undefined;
  return toText(typed.value + BigInt(count) * 10n ** BigInt(token.decimals), token);
}

/** @param most What is left once network fees are allowed for. It works when typed as printed. */
export function describeShortfall({ token, amount }: Balance, most: bigint): string {
  const limit = `${toText(most, token)} ${token.symbol}`;
  if (most === amount) return `You have only ${limit}.`;
  return most === 0n
    ? `You have no ${token.symbol} to spare: what you hold must stay in your account.`
    : `You can spend ${limit}; the rest must stay in your account.`;
}
