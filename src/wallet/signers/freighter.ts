// Freighter's library, with its sharp edges covered: calls that never settle without the extension,
// empty answers that carry no error, and signing with whichever account happens to be active.
import freighter from '@stellar/freighter-api';
import type { Signer } from '#client/transactions/signer.ts';
import { NoFreighterError, WalletError, wrongNetworkSentence } from '../errors.ts';

export interface FreighterState {
  /** Undefined when it is locked, or has not allowed this site for its present account and network. */
  address: string | undefined;
  passphrase: string;
}

const DECLINED = -4;
const WATCH_MS = 1000;

/** The extension can take longer than the library's 2 s limit to wake, so it is asked twice. */
async function isInstalled(): Promise<boolean> {
  return (await freighter.isConnected()).isConnected || (await freighter.isConnected()).isConnected;
}

async function readState(): Promise<FreighterState> {
  const [{ address }, { networkPassphrase }] = await Promise.all([
    freighter.getAddress(),
    freighter.getNetwork(),
  ]);
  return { address: address || undefined, passphrase: networkPassphrase };
}

function walletFailure(
  error: { code: number; message: string } | undefined,
  declined: string,
): WalletError {
  if (error?.code === DECLINED) return new WalletError(declined);
  return new WalletError(
    'Freighter gave no answer. Open it, check that it is unlocked, and try again.',
    {
      details: error?.message,
    },
  );
}

/** Opens no prompt. Undefined without the extension. */
export async function peekFreighter(): Promise<FreighterState | undefined> {
  return (await isInstalled()) ? readState() : undefined;
}

export async function connectFreighter(): Promise<FreighterState> {
  if (!(await isInstalled())) throw new NoFreighterError();
  const { address, error } = await freighter.requestAccess();
  if (!address) {
    throw walletFailure(
      error,
      'Freighter did not give access. Try again, unlock it if it asks, and choose Connect.',
    );
  }
  return readState();
}

/** Freighter pushes nothing, so this asks it each second. No request leaves the browser. */
export function watchFreighter(onChange: (state: FreighterState) => void): () => void {
  const watcher = new freighter.WatchWalletChanges(WATCH_MS);
  let isStopped = false;
  watcher.watch(({ address, networkPassphrase, error }) => {
    if (!isStopped && !error)
      onChange({ address: address || undefined, passphrase: networkPassphrase });
  });
  return () => {
    isStopped = true;
    watcher.stop();
  };
}

export function freighterSigner(address: string): Signer {
  return {
    address,
    async sign(envelope, networkPassphrase) {
      // It reports a wrong network as a refusal, so ask first.
      const now = await readState();
      if (now.passphrase && now.passphrase !== networkPassphrase) {
        throw new WalletError(wrongNetworkSentence(now.passphrase, networkPassphrase));
      }
      if (now.address !== undefined && now.address !== address) {
        throw new WalletError('Freighter has switched to another account. Nothing was signed.');
      }
      const { signedTxXdr, error } = await freighter.signTransaction(envelope, {
        networkPassphrase,
        address,
      });
      if (signedTxXdr) return signedTxXdr;
      throw walletFailure(
        error,
        'You declined in Freighter, so nothing was sent. Try again when you are ready.',
      );
    },
  };
}
