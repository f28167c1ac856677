import { LogOut } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useChain } from '#chain/context.ts';
import { useBalance } from '#chain/queries/tokens.ts';
import { useStore } from '#chain/store.ts';
import { AddressLabel, profilePath } from '#chain/views/address-label.tsx';
import { networkName } from '#client/config.ts';
import { formatTokenAmount } from '#client/tokens/amounts.ts';
import { addTrustlineIntent, type Intent } from '#client/transactions/intent.ts';
import { Button } from '#ui/controls/button.tsx';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { Skeleton } from '#ui/feedback/skeleton.tsx';
import { Dialog } from '#ui/layout/dialog.tsx';
import { useSession, useWallet } from '../context.ts';
import type { Session } from '../session.ts';
import { TransactionButton } from '../transaction/transaction-button.tsx';

const PROBLEMS = {
  'no-account': 'Not funded yet',
  frozen: 'Frozen by its issuer',
};

function accountLabel({ kind, name }: Session): string {
  if (kind === 'address') return 'Address, with no wallet';
  return kind === 'demo' ? `Demo account ${name}` : `${name} account`;
}

function Holding({
  token,
  account,
  onLeave,
}: {
  token: string;
  account: string;
  onLeave: () => void;
}): ReactNode {
  const { data, isError } = useBalance(token, account);
  if (!data) return isError ? 'Unavailable' : <Skeleton />;
  if (data.problem === 'no-trustline') {
    const add = (): Intent<undefined> => {
      onLeave();
      return addTrustlineIntent(data.token, account);
    };
    return (
      <TransactionButton size="sm" variant="secondary" intent={add}>
        Add trustline
      </TransactionButton>
    );
  }
  return data.problem ? PROBLEMS[data.problem] : formatTokenAmount(data.amount, data.token);
}

export function AccountDialog({
  account,
  onClose,
}: {
  account: string;
  onClose: () => void;
}): ReactNode {
  const { config, nativeToken } = useChain();
  const { disconnect, pendingCount } = useWallet();
  const session = useSession();
  const pending = useStore(pendingCount);
  const leave = (
    <Button icon={LogOut} onClick={disconnect}>
      Disconnect
    </Button>
  );
  return (
    <Dialog title="Your wallet" onClose={onClose} footer={leave}>
      <KeyValues>
        <KeyValue label={accountLabel(session)}>
          <AddressLabel address={account} copy plain />
        </KeyValue>
        <KeyValue label="Network">{networkName(config.networkPassphrase)}</KeyValue>
        {Object.entries({ XLM: nativeToken, ...config.tokens }).map(([symbol, token]) => (
          <KeyValue key={symbol} label={symbol}>
            <Holding token={token} account={account} onLeave={onClose} />
          </KeyValue>
        ))}
        <KeyValue label="What others see">
          <Link to={profilePath(account)} onClick={onClose}>
            Your profile
          </Link>
        </KeyValue>
        <KeyValue label="Transactions">
          <Link to="/activity" onClick={onClose}>
            {pending > 0 ? `${pending} pending` : 'See activity'}
          </Link>
        </KeyValue>
        <KeyValue label="Prepared elsewhere">
          <Link to="/sign" onClick={onClose}>
            Sign a transaction
          </Link>
        </KeyValue>
      </KeyValues>
    </Dialog>
  );
}
