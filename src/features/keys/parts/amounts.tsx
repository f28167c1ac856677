import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { DollarValue } from '#chain/views/dollar-value.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { Skeleton } from '#ui/feedback/skeleton.tsx';
import { Text } from '#ui/text/text.tsx';
import { overviewQuery } from '../queries.ts';

interface KeyAmountProps {
  value: bigint;
  /** Cuts it to two decimals, for lists and totals. */
  short?: boolean;
}

/** An amount of the token that keys are priced in. */
export function KeyAmount({ value, short }: KeyAmountProps): ReactNode {
  const { data: overview, isError } = useQuery(overviewQuery(useChain()));
  if (!overview) return isError ? 'Unavailable' : <Skeleton width="9ch" />;
  const digits = short ? 2 : undefined;
  return <TokenAmount token={overview.config.token} value={value} maxFractionDigits={digits} />;
}

export function KeyDollars({ value }: { value: bigint }): ReactNode {
  const { data: overview } = useQuery(overviewQuery(useChain()));
  return overview && <DollarValue token={overview.config.token} value={value} />;
}

export function AmountWithDollars(props: {
  token: string;
  value: bigint;
  maxFractionDigits?: number;
}): ReactNode {
  return (
    <>
      <TokenAmount {...props} /> <DollarValue token={props.token} value={props.value} />
    </>
  );
}

/** A gain or a loss, which its sign tells apart as well as its colour. */
export function Gain({ token, value }: { token: string; value: bigint }): ReactNode {
  const tone = value > 0n ? 'positive' : 'danger';
  return (
    <Text as="span" tone={value === 0n ? undefined : tone}>
      <TokenAmount token={token} value={value} maxFractionDigits={2} signed />
    </Text>
  );
}
