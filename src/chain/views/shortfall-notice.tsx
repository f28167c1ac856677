import type { ReactNode } from 'react';
import type { MoneyHolder } from '#client/access/solvency.ts';
import { Notice } from '#ui/feedback/notice.tsx';
import { contractWord } from '../contract-word.ts';
import { useShortAmount } from '../queries/shortfall.ts';
import { TokenAmount } from './token-amount.tsx';

function Shortfall({ contract, token }: { contract: MoneyHolder; token: string }): ReactNode {
  const amount = useShortAmount(contract, token);
  if (amount === undefined) return null;
  const title = (
    <>
      The {contractWord(contract)} contract holds <TokenAmount token={token} value={amount} /> less
      than it owes.
    </>
  );
  return (
    <Notice tone="warning" title={title}>
      Deposits and fees in this token have stopped. Money can still be taken out, first come, first
      served, so the last may have to wait until someone makes up the difference.
    </Notice>
  );
}

interface ShortfallNoticeProps {
  contract: MoneyHolder;
  /** Those whose amounts are on show. Repeats are fine. */
  tokens: readonly string[];
}

/** Goes wherever a contract's money is shown. Renders nothing while the contract is covered. */
export function ShortfallNotice({ contract, tokens }: ShortfallNoticeProps): ReactNode {
  return [...new Set(tokens)].map((token) => (
    <Shortfall key={token} contract={contract} token={token} />
  ));
}
