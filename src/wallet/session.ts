// Who is connected: any wallet, behind one signer.
import { createStore, type Store } from '#chain/store.ts';
import type { Config } from '#client/config.ts';
import type { Signer } from '#client/transactions/signer.ts';
import { recallChoice, rememberChoice } from './connection/remembered-choice.ts';
import type { Connection, ConnectRequest, WalletState } from './connectors/connector.ts';

/** The names are stored in browsers. */
const CONNECTORS = {
  freighter: () => import('./connectors/freighter.ts'),
  xbull: () => import('./connectors/xbull.ts'),
  lobstr: () => import('./connectors/lobstr.ts'),
  walletconnect: () => import('./connectors/wallet-connect.ts'),
  address: () => import('./connectors/address.ts'),
  demo: () => import('./connectors/demo.ts'),
};

export type WalletKind = keyof typeof CONNECTORS;

const isKind = (kind: string): kind is WalletKind => Object.hasOwn(CONNECTORS, kind);

export type Session =
  | ({ kind: 'none' | 'restoring'; signer?: undefined } & Partial<WalletState>)
  /** It has a signer whenever it has an address. */
  | ({ kind: WalletKind; signer: Signer | undefined } & WalletState);

export interface SessionControls {
  session: Store<Session>;
  connect: (kind: WalletKind, request?: ConnectRequest) => Promise<void>;
  disconnect: () => void;
  /** Takes up, without any prompt, what was connected before the page loaded or in another tab. */
  restore: () => Promise<void>;
}

export function createSessionControls(config: Config): SessionControls {
  const session = createStore<Session>({ kind: recallChoice() ? 'restoring' : 'none' });
  let current: Connection | undefined;
  /** Aborted at each change of wallet, which ends the watching and outdates a slow restore. */
  let tenure = new AbortController();

  function leave(): void {
    tenure.abort();
    tenure = new AbortController();
    current = undefined;
  }

  function forget(): void {
    leave();
    session.set({ kind: 'none' });
    rememberChoice();
    // Otherwise whoever next typed the address in this browser could read and post as its owner.
    if (config.postsUrl) void import('./sign-ins.ts').then(({ signOut }) => signOut(config));
  }

  function adopt(kind: WalletKind, connection: Connection): void {
    leave();
    current = connection;
    const { signal } = tenure;
    const { signMessage } = connection;
    const show = (state: WalletState | undefined): void => {
      if (signal.aborted) return;
      if (!state) return forget();
      const { address } = state;
      const signer: Signer | undefined =
        address === undefined
          ? undefined
          : {
              address,
              sign: (envelope, passphrase) => connection.sign(envelope, passphrase, address),
              signMessage:
                signMessage &&
                ((message) => signMessage(message, config.networkPassphrase, address)),
            };
      session.set({ ...state, kind, signer });
    };
    show(connection.state);
    connection.watch?.(show, signal);
  }

  return {
    session,
    async connect(kind, request = {}) {
      // Nothing has to agree to such a choice, so it holds even if the page is left at once.
      if (request.memo) rememberChoice(kind, request.memo);
      const connection = await (await CONNECTORS[kind]()).connector.connect(config, request);
      current?.end?.();
      adopt(kind, connection);
      rememberChoice(kind, connection.state.memo);
    },
    disconnect() {
      current?.end?.();
      forget();
    },
    async restore() {
      leave();
      const { signal } = tenure;
      const { kind = '', memo } = recallChoice() ?? {};
      try {
        if (!isKind(kind)) return;
        const connection = await (await CONNECTORS[kind]()).connector.restore(config, memo);
        if (connection && !signal.aborted) adopt(kind, connection);
      } finally {
        if (!signal.aborted) session.set({ kind: 'none' });
      }
    },
  };
}
