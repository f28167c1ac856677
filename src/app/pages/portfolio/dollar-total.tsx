import { useQueries } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { pairQuery } from '#chain/queries/prices.ts';
import { tokenQuery } from '#chain/queries/tokens.ts';
import { shortAddress } from '#chain/views/address-label.tsx';
import {
  centsAtFaceValue,
  centsAtPrice,
  dollarOracleOf,
  isDollarToken,
} from '#client/prices/dollars.ts';
import { Text } from '#ui/text/text.tsx';
import { type Amounts, describeTotal } from './worth.ts';

interface DollarTotalProps {
  /** One for each token. Undefined while they load. */
  amounts: Amounts | undefined;
  /** Tokens whose amount could not be read. */
  unread?: string[];
}

/** Every token together, naming any that it has to leave out. It always takes up its line. */
export function DollarTotal({ amounts, unread = [] }: DollarTotalProps): ReactNode {
  const chain = useChain();
  const { config } = chain;
  const now = useLedgerTime(5);
  const all = [...(amounts ?? []), ...unread.map((token) => ({ token, value: undefined }))];
  const oracles = [...new Set(all.flatMap(({ token }) => dollarOracleOf(config, token) ?? []))];
  const tokens = useQueries({ queries: all.map(({ token }) => tokenQuery(chain, token)) });
  const pairs = useQueries({ queries: oracles.map((oracle) => pairQuery(chain, oracle)) });
  const isLoading = !amounts || [...tokens, ...pairs].some(({ isPending }) => isPending);

  const parts = all.map(({ token: address, value }, index) => {
    const token = tokens[index]?.data;
    const name = token?.symbol ?? shortAddress(address);
    if (!token || value === undefined || now === undefined) return { name, cents: undefined };
    const amount = { value, decimals: token.decimals };
    if (isDollarToken(config, address)) return { name, cents: centsAtFaceValue(amount) };
    const pair = pairs[oracles.indexOf(dollarOracleOf(config, address) ?? '')]?.data;
    return { name, cents: pair && centsAtPrice(amount, pair, now) };
  });
  return (
    <Text size="sm" tone="muted">
      {(!isLoading && describeTotal(parts)) || '\u00a0'}
    </Text>
  );
}
