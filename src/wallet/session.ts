// Who is connected: Freighter or a demo account, behind one signer.
import { createStore, type Store } from '#chain/store.ts';
import type { Config } from '#client/config.ts';
import type { Signer } from '#client/transactions/signer.ts';
import { recallChoice, rememberChoice } from './connection/remembered-choice.ts';
import type { FreighterState } from './signers/freighter.ts';

export type Session =
  | { kind: 'none' | 'restoring'; signer?: undefined }
  | { kind: 'demo'; name: string; signer: Signer }
  /** Without a signer it is locked, or has not allowed this account on this network. */
  | { kind: 'freighter'; passphrase: string; signer: Signer | undefined };

export interface SessionControls {
  session: Store<Session>;
  connectFreighter: () => Promise<void>;
  connectDemo: (name: string) => Promise<void>;
  disconnect: () => void;
  /** Reconnects what was connected before the page loaded, without any prompt. */
  restore: () => Promise<void>;
}

type FreighterModule = typeof import('./signers/freighter.ts');

export function createSessionControls(config: Config): SessionControls {
  const session = createStore<Session>({ kind: recallChoice() ? 'restoring' : 'none' });
  let stopWatching: (() => void) | undefined;

  function become(next: Session): void {
    stopWatching?.();
    stopWatching = undefined;
    session.set(next);
  }

  function followFreighter(module: FreighterModule, first: FreighterState): void {
    const toSession = ({ address, passphrase }: FreighterState): Session => ({
      kind: 'freighter',
      passphrase,
      signer: address === undefined ? undefined : module.freighterSigner(address),
    });
    become(toSession(first));
    stopWatching = module.watchFreighter((state) => session.set(toSession(state)));
  }

  async function demoSession(name: string): Promise<Session> {
    const secret = new Map(Object.entries(config.demoAccounts ?? {})).get(name);
    if (secret === undefined) return { kind: 'none' };
    const { keypairSigner } = await import('#client/transactions/signer.ts');
    return { kind: 'demo', name, signer: keypairSigner(secret) };
  }

  const isRestoring = (): boolean => session.get().kind === 'restoring';

  return {
    session,
    async connectFreighter() {
      const module = await import('./signers/freighter.ts');
      followFreighter(module, await module.connectFreighter());
      rememberChoice({ kind: 'freighter' });
    },
    async connectDemo(name) {
      rememberChoice({ kind: 'demo', name });
      become(await demoSession(name));
    },
    disconnect() {
      become({ kind: 'none' });
      rememberChoice(undefined);
    },
    async restore() {
      const choice = recallChoice();
      try {
        if (choice?.kind === 'demo') {
          const restored = await demoSession(choice.name);
          if (isRestoring()) become(restored);
        } else if (choice) {
          const module = await import('./signers/freighter.ts');
          const state = await module.peekFreighter();
          if (state && isRestoring()) followFreighter(module, state);
        }
      } finally {
        if (isRestoring()) become({ kind: 'none' });
      }
    },
  };
}
