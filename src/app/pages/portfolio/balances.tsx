import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useBalance } from '#chain/queries/tokens.ts';
import { DollarValue } from '#chain/views/dollar-value.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { Balance } from '#client/tokens/balances.ts';
import { Figure } from '#ui/data/figure.tsx';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Text } from '#ui/text/text.tsx';

const PROBLEMS = {
  'no-account': 'Not funded yet',
  'no-trustline': 'No trustline yet',
  frozen: 'Frozen by its issuer',
};

function whyNoAmount({ data, isError }: UseQueryResult<Balance>): string | undefined {
  if (data) return data.problem && PROBLEMS[data.problem];
  return isError ? 'Unavailable' : undefined;
}

interface OtherBalanceProps {
  symbol: string;
  token: string;
  account: string;
}

function OtherBalance({ symbol, token, account }: OtherBalanceProps): ReactNode {
  const balance = useBalance(token, account);
  const reason = whyNoAmount(balance);
  return (
    <KeyValue label={symbol}>
      {reason ? (
        <Text as="span" tone="muted">
          {reason}
        </Text>
      ) : (
        <TokenAmount token={token} value={balance.data?.amount} />
      )}
    </KeyValue>
  );
}

export function Balances({ account }: { account: string }): ReactNode {
  const { config, nativeToken } = useChain();
  const xlm = useBalance(nativeToken, account);
  const amount = xlm.data?.amount;
  const others = Object.entries(config.tokens).filter(([, token]) => token !== nativeToken);
  return (
    <Card title="In your wallet">
      <Figure caption={<DollarValue token={nativeToken} value={amount} />}>
        {whyNoAmount(xlm) ?? (
          <TokenAmount token={nativeToken} value={amount} maxFractionDigits={2} />
        )}
      </Figure>
      <KeyValues>
        {others.map(([symbol, token]) => (
          <OtherBalance key={symbol} symbol={symbol} token={token} account={account} />
        ))}
      </KeyValues>
    </Card>
  );
}
