import { type ReactNode, useEffect, useState } from 'react';
import { useChain, useLive } from '#chain/context.ts';
import { drafts } from '#chain/fields/drafts.ts';
import { createStore, useStore } from '#chain/store.ts';
import { onDemand } from '#ui/on-demand.tsx';
import { CHOICE_KEY } from './connection/remembered-choice.ts';
import { type TransactionRun, type Wallet, WalletContext } from './context.ts';
import { createSessionControls } from './session.ts';

const ConnectDialog = onDemand(
  async () => (await import('./connection/connect-dialog.tsx')).ConnectDialog,
);

export function WalletProvider({ children }: { children: ReactNode }): ReactNode {
  const chain = useChain();
  const live = useLive();
  const [wallet] = useState<Wallet>(() => ({
    ...createSessionControls(chain.config),
    isChoosing: createStore(false),
    shownRun: createStore<TransactionRun | undefined>(undefined),
    pendingCount: createStore(0),
  }));
  const account = useStore(wallet.session).signer?.address;
  const isChoosing = useStore(wallet.isChoosing);
  const run = useStore(wallet.shownRun);

  useEffect(() => {
    void wallet.restore();
    // A tab that has an account keeps it when another connects a second, but not when it disconnects.
    const followOtherTab = ({ key, newValue }: StorageEvent): void => {
      const isFree = wallet.session.get().kind === 'none';
      if (key === CHOICE_KEY && (newValue === null || isFree)) void wallet.restore();
    };
    addEventListener('storage', followOtherTab);
    return () => removeEventListener('storage', followOtherTab);
  }, [wallet]);

  useEffect(
    () =>
      wallet.session.subscribe(() => {
        const { name, signer } = wallet.session.get();
        // A locked wallet names no account, and is still the same person's.
        if (signer || name === undefined) drafts.setOwner(signer?.address);
      }),
    [wallet],
  );

  useEffect(() => {
    live.watchAccount(account);
    if (account === undefined) return undefined;
    const connected = new AbortController();
    void import('./records/track.ts').then(({ trackAccount }) =>
      trackAccount(chain, live, account, wallet.pendingCount, connected.signal),
    );
    return () => {
      connected.abort();
      wallet.pendingCount.set(0);
    };
  }, [chain, live, wallet, account]);

  return (
    <WalletContext value={wallet}>
      {children}
      {isChoosing && <ConnectDialog onClose={() => wallet.isChoosing.set(false)} />}
      {run?.dialog}
    </WalletContext>
  );
}
