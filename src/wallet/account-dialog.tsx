import { LogOut } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { AddressLabel } from '../chain/address-label.tsx';
import { useChain } from '../chain/context.ts';
import { useStore } from '../chain/store.ts';
import { useBalance } from '../chain/tokens.ts';
import { formatTokenAmount } from '../client/amounts.ts';
import { networkName } from '../client/config.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { KeyValue, KeyValues } from '../ui/key-values.tsx';
import { Skeleton } from '../ui/skeleton.tsx';
import { useSession, useWallet } from './context.ts';

const PROBLEMS = {
  'no-account': 'Not funded yet',
  'no-trustline': 'No trustline',
  frozen: 'Frozen by its issuer',
};

function Holding({ token, account }: { token: string; account: string }): ReactNode {
  const { data, isError } = useBalance(token, account);
  if (!data) return isError ? 'Unavailable' : <Skeleton />;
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
        <KeyValue
          label={session.kind === 'demo' ? `Demo account ${session.name}` : 'Freighter account'}
        >
          <AddressLabel address={account} copy />
        </KeyValue>
        <KeyValue label="Network">{networkName(config.networkPassphrase)}</KeyValue>
        {Object.entries({ XLM: nativeToken, ...config.tokens }).map(([symbol, token]) => (
          <KeyValue key={symbol} label={symbol}>
            <Holding token={token} account={account} />
          </KeyValue>
        ))}
        <KeyValue label="Transactions">
          <Link to="/activity" onClick={onClose}>
            {pending > 0 ? `${pending} pending` : 'See activity'}
          </Link>
        </KeyValue>
      </KeyValues>
    </Dialog>
  );
}
