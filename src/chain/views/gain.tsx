import type { ReactNode } from 'react';
import { Text } from '#ui/text/text.tsx';
import { TokenAmount } from './token-amount.tsx';

/** A gain or a loss, which its sign tells apart as well as its colour. */
export function Gain({ token, value }: { token: string; value: bigint }): ReactNode {
  const tone = value > 0n ? 'positive' : 'danger';
  return (
    <Text as="span" tone={value === 0n ? undefined : tone}>
      <TokenAmount token={token} value={value} signed />
    </Text>
  );
}
