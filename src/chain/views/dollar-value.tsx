import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { describeInDollars, dollarOracleOf } from '#client/prices/dollars.ts';
import { Text } from '#ui/text/text.tsx';
import { useChain } from '../context.ts';
import { useLedgerTime } from '../ledger-time.ts';
import { pairQuery } from '../queries/prices.ts';
import { useToken } from '../queries/tokens.ts';

interface DollarValueProps {
  token: string;
  /** In the token's smallest unit. */
  value: bigint | undefined;
}

/**
 * Nothing for zero, for a token without an oracle, or while the price is stale or unknown. All the
 * amounts of one token on a page share a single request.
 */
export function DollarValue({ token, value }: DollarValueProps): ReactNode {
  const oracle = dollarOracleOf(useChain().config, token);
  return oracle && value ? <Priced oracle={oracle} token={token} value={value} /> : null;
}

/** For a field, so that no keystroke waits for the price. It asks once `isWanted`. */
export function useDollarPriceAhead(token: string | undefined, isWanted: boolean): void {
  const chain = useChain();
  const oracle = token && dollarOracleOf(chain.config, token);
  useQuery({ ...pairQuery(chain, oracle ?? ''), enabled: isWanted && Boolean(oracle) });
}

function Priced({
  oracle,
  token,
  value,
}: {
  oracle: string;
  token: string;
  value: bigint;
}): ReactNode {
  const { data: pair } = useQuery(pairQuery(useChain(), oracle));
  const decimals = useToken(token)?.decimals;
  const now = useLedgerTime(5);
  if (!pair || decimals === undefined || now === undefined) return null;
  const dollars = describeInDollars({ value, decimals }, pair, now);
  return (
    dollars && (
      <Text as="span" size="sm" tone="muted">
        {dollars.replace(' ', '\u00a0')}
      </Text>
    )
  );
}
