import { createContext, type ReactNode } from 'react';
import { useChain, useProvided } from '#chain/context.ts';
import { type Store, useStore } from '#chain/store.ts';
import { wrongNetworkSentence } from './connection/wrong-network.ts';
import type { Session, SessionControls } from './session.ts';

export interface TransactionRun {
  dialog: ReactNode;
}

export interface Wallet extends SessionControls {
  isChoosing: Store<boolean>;
  /** The transaction whose dialog is open. */
  shownRun: Store<TransactionRun | undefined>;
  /** How many of the connected account's transactions have no known outcome yet. */
  pendingCount: Store<number>;
}

export const WalletContext = createContext<Wallet | undefined>(undefined);

export function useWallet(): Wallet {
  return useProvided(WalletContext);
}

export function useSession(): Session {
  return useStore(useWallet().session);
}

export function useAccount(): string | undefined {
  return useSession().signer?.address;
}

/** Says so, naming both networks, while the wallet is on another one than the site. */
export function useWrongNetwork(): string | undefined {
  const ours = useChain().passphrase;
  const { name = '', passphrase = ours } = useSession();
  return passphrase === ours ? undefined : wrongNetworkSentence(name, passphrase, ours);
}
