// Charts draw floats. Nothing that is signed passes through here.
import { PRICE_DECIMALS } from '#client/keys/limits.ts';
import { formatTokenAmount } from '#client/tokens/amounts.ts';
import type { Token } from '#client/tokens/tokens.ts';

const SCALE = 10 ** PRICE_DECIMALS;

export const toChartValue = (price: bigint): number => Number(price) / SCALE;

export function chartFormat(token: Token): (value: number) => string {
  return (value) => formatTokenAmount(BigInt(Math.round(value * SCALE)), token);
}
