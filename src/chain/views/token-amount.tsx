import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { formatTokenAmount } from '#client/tokens/amounts.ts';
import { Skeleton } from '#ui/feedback/skeleton.tsx';
import { useChain } from '../context.ts';
import { tokenQuery } from '../queries/tokens.ts';
import styles from './token-amount.module.css';

interface TokenAmountProps {
  token: string;
  /** In the token's smallest unit. A placeholder is shown while it is undefined. */
  value: bigint | undefined;
  /** For lists and totals. Leave it out wherever the user decides on the amount. */
  maxFractionDigits?: number;
  /** Puts a plus before a gain. */
  signed?: boolean;
}

export function TokenAmount({
  token: address,
  value,
  maxFractionDigits,
  signed,
}: TokenAmountProps): ReactNode {
  const { data: token, isError } = useQuery(tokenQuery(useChain(), address));
  if (!token && isError) return 'Unavailable';
  if (!token || value === undefined) return <Skeleton width="9ch" />;
  const exact = formatTokenAmount(value, token);
  const short = formatTokenAmount(value, token, { maxFractionDigits });
  // Cutting digits must not make something look like nothing.
  const shown = /[1-9]/.test(short.slice(0, -token.symbol.length)) ? short : exact;
  return (
    <span translate="no" className={styles.amount} title={shown === exact ? undefined : exact}>
      {signed && value > 0n ? `+${shown}` : shown}
    </span>
  );
}
