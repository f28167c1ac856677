import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { DollarValue } from '#chain/views/dollar-value.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { Skeleton } from '#ui/feedback/skeleton.tsx';
import { overviewQuery } from '../queries.ts';

interface KeyAmountProps {
  value: bigint;
  /** Every digit, for a figure that is signed. */
  exact?: boolean;
}

/** An amount of the token that keys are priced in. */
export function KeyAmount({ value, exact }: KeyAmountProps): ReactNode {
  const { data: overview, isError } = useQuery(overviewQuery(useChain()));
  if (!overview) return isError ? 'Unavailable' : <Skeleton width="9ch" />;
  return <TokenAmount token={overview.config.token} value={value} exact={exact} />;
}

export function KeyDollars({ value }: { value: bigint }): ReactNode {
  const { data: overview } = useQuery(overviewQuery(useChain()));
  return overview && <DollarValue token={overview.config.token} value={value} />;
}
