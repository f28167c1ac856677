import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useBalance } from '#chain/queries/tokens.ts';
import { Button } from '#ui/controls/button.tsx';
import { Banner } from '#ui/feedback/notice.tsx';
import { useSession, useWallet, useWrongNetwork } from '../context.ts';
import { FriendbotButton } from './friendbot-button.tsx';

/** What stands between the connected wallet and a transaction, said as soon as it is known. */
export function ObstacleBanner(): ReactNode {
  const session = useSession();
  const { isChoosing } = useWallet();
  const wrongNetwork = useWrongNetwork();
  const account = session.signer?.address;
  const xlm = useBalance(useChain().nativeToken, account).data;
  if (wrongNetwork) {
    return (
      <Banner tone="warning" title="Wrong network.">
        {wrongNetwork}
      </Banner>
    );
  }
  if (session.fault) return <Banner tone="warning">{session.fault}</Banner>;
  if (session.name && account === undefined) {
    const reconnect = (
      <Button size="sm" onClick={() => isChoosing.set(true)}>
        Reconnect
      </Button>
    );
    return (
      <Banner
        title={`${session.name} is locked, or its account is not connected to this site.`}
        action={reconnect}
      >
        Unlock it, or reconnect to allow this account.
      </Banner>
    );
  }
  if (account === undefined || xlm?.problem !== 'no-account') return null;
  return (
    <Banner
      title="This account is not on the network yet."
      action={<FriendbotButton account={account} size="sm" />}
    >
      It needs to receive at least 1 XLM before it can do anything.
    </Banner>
  );
}
