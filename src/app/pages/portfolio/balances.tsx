import type { ReactNode } from 'react';
import { useChain } from '../../../chain/context.ts';
import { DollarValue } from '../../../chain/dollar-value.tsx';
import { TokenAmount } from '../../../chain/token-amount.tsx';
import { useBalance } from '../../../chain/tokens.ts';
import { Section } from '../../../ui/page.tsx';
import { Stat, Stats } from '../../../ui/stat.tsx';

const PROBLEMS = {
  'no-account': 'Account not funded yet',
  'no-trustline': 'No trustline yet',
  frozen: 'Frozen by its issuer',
};

function TokenBalance({
  symbol,
  token,
  account,
}: {
  symbol: string;
  token: string;
  account: string;
}): ReactNode {
  const { data: balance, isError } = useBalance(token, account);
  const hint = balance?.problem ? (
    PROBLEMS[balance.problem]
  ) : (
    <DollarValue token={token} value={balance?.amount} />
  );
  return (
    <Stat label={symbol} hint={hint}>
      {!balance && isError ? (
        'Unavailable'
      ) : (
        <TokenAmount token={token} value={balance?.amount} maxFractionDigits={4} />
      )}
    </Stat>
  );
}

export function Balances({ account }: { account: string }): ReactNode {
  const { config, nativeToken } = useChain();
  return (
    <Section title="In your wallet">
      <Stats>
        {Object.entries({ XLM: nativeToken, ...config.tokens }).map(([symbol, token]) => (
          <TokenBalance key={symbol} symbol={symbol} token={token} account={account} />
        ))}
      </Stats>
    </Section>
  );
}
