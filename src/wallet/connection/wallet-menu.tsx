import { type ReactNode, useState } from 'react';
import { useStore } from '#chain/store.ts';
import { shortAddress } from '#chain/views/address-label.tsx';
import { Button } from '#ui/controls/button.tsx';
import { Avatar } from '#ui/data/avatar.tsx';
import { Spinner } from '#ui/feedback/spinner.tsx';
import { onDemand } from '#ui/on-demand.tsx';
import { VisuallyHidden } from '#ui/text/text.tsx';
import { useSession, useWallet } from '../context.ts';

const AccountDialog = onDemand(async () => (await import('./account-dialog.tsx')).AccountDialog);

function AccountButton({ account, label }: { account: string; label: string }): ReactNode {
  const pending = useStore(useWallet().pendingCount);
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button size="sm" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {pending > 0 ? <Spinner /> : <Avatar seed={account} size={18} />}
        <VisuallyHidden>Wallet: </VisuallyHidden>
        {label}
        {pending > 0 && <VisuallyHidden>, {pending} pending</VisuallyHidden>}
      </Button>

      {isOpen && <AccountDialog account={account} onClose={() => setOpen(false)} />}
    </>
  );
}

export function WalletMenu(): ReactNode {
  const { isChoosing } = useWallet();
  const session = useSession();
  if (!session.signer) {
    return (
      <Button
        size="sm"
        variant="primary"
        busy={session.kind === 'restoring'}
        onClick={() => isChoosing.set(true)}
      >
        Connect wallet
      </Button>
    );
  }
  const { address } = session.signer;
  return (
    <AccountButton
      key={address}
      account={address}
      label={session.kind === 'demo' ? session.name : shortAddress(address)}
    />
  );
}
