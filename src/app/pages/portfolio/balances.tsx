import { useQueries, type UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useKnownTokens } from '#chain/queries/listed-tokens.ts';
import { balanceQuery, useBalance } from '#chain/queries/tokens.ts';
import { DollarValue } from '#chain/views/dollar-value.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { tokenLabel, TokenMark } from '#chain/views/token-mark.tsx';
import type { Balance } from '#client/tokens/balances.ts';
import { Figure } from '#ui/data/figure.tsx';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { Skeleton } from '#ui/feedback/skeleton.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Text } from '#ui/text/text.tsx';
import { DollarTotal } from './dollar-total.tsx';

const PROBLEMS = {
  'no-account': 'Not funded yet',
  'no-trustline': 'No trustline yet',
  frozen: 'Frozen by its issuer',
};

function whyNoAmount({ data, isError }: UseQueryResult<Balance>): string | undefined {
  if (data) return data.problem && PROBLEMS[data.problem];
  return isError ? 'Unavailable' : undefined;
}

function OtherBalance({
  token,
  balance,
}: {
  token: string;
  balance?: UseQueryResult<Balance>;
}): ReactNode {
  const { config } = useChain();
  const reason = balance && whyNoAmount(balance);
  return (
    <KeyValue
      label={
        <>
          <TokenMark token={token} /> {tokenLabel(config, token)}
        </>
      }
    >
      {reason && (
        <Text as="span" tone="muted">
          {reason}
        </Text>
      )}
      {!reason &&
        (balance ? (
          <TokenAmount token={token} value={balance.data?.amount} dollars />
        ) : (
          <Skeleton width="9ch" />
        ))}
    </KeyValue>
  );
}

export function Balances({ account }: { account: string }): ReactNode {
  const chain = useChain();
  const { nativeToken } = chain;
  const xlm = useBalance(nativeToken, account);
  const amount = xlm.data?.amount;
  // The other tokens take several requests, which would hold up the first figure.
  const tokens = useKnownTokens({ enabled: xlm.isFetched });
  const balances = useQueries({
    queries: (xlm.isFetched ? tokens : []).map((token) => balanceQuery(chain, token, account)),
  });
  const isRead = xlm.isFetched && balances.every(({ isFetched }) => isFetched);
  const held = balances.flatMap(({ data }) =>
    data?.amount ? { token: data.token.address, value: data.amount } : [],
  );
  return (
    <Card title="In your wallet">
      <Figure caption={<DollarValue token={nativeToken} value={amount} />}>
        {whyNoAmount(xlm) ?? <TokenAmount token={nativeToken} value={amount} />}
      </Figure>
      <KeyValues>
        {tokens.map(
          (token, index) =>
            token !== nativeToken && (
              <OtherBalance key={token} token={token} balance={balances[index]} />
            ),
        )}
      </KeyValues>
      <DollarTotal
        amounts={isRead ? held : undefined}
        unread={isRead ? tokens.filter((_, index) => !balances[index]?.data) : []}
      />
    </Card>
  );
}
