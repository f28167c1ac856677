// Freighter's library, with its sharp edges covered: calls that never settle, empty answers that
// carry no error, one code for every refusal, and signing with an account that is not the active one.
import freighter from '@stellar/freighter-api';
import { sleep } from '#client/sleep.ts';
import { wrongNetworkSentence } from '../connection/wrong-network.ts';
import type { Connection, Connector, WalletState } from './connector.ts';
import {
  declinedError,
  NotAllowedError,
  NotInstalledError,
  otherAccountError,
  WalletError,
} from './errors.ts';

const NAME = 'Freighter';
const REFUSED = -4;
const WATCH_MS = 1000;
const ANSWER_MS = 5000;
const UNREACHABLE =
  'Freighter has stopped answering, as it does after an update. Reload this page.';

/** The extension can take longer than the library's 2 s limit to wake, so it is asked twice. */
async function isAnswering(): Promise<boolean> {
  return (await freighter.isConnected()).isConnected || (await freighter.isConnected()).isConnected;
}

/**
 * One question at a time. The library's id for a request is the time plus a random fraction, of which
 * only 12 bits fit, so now and then two that are made together both take the first answer.
 */
async function askState(): Promise<WalletState | undefined> {
  const { address } = await freighter.getAddress();
  const { networkPassphrase: passphrase } = await freighter.getNetwork();
  return passphrase ? { name: NAME, address: address || undefined, passphrase } : undefined;
}

/** Undefined when the extension is silent, or has restarted and lost touch with this page. */
async function readState(): Promise<WalletState | undefined> {
  if (!(await isAnswering())) return undefined;
  return Promise.race([askState(), sleep(ANSWER_MS).then(() => undefined)]);
}

async function requireState(): Promise<WalletState> {
  const state = await readState();
  if (!state) throw new WalletError(UNREACHABLE);
  return state;
}

/** It reports a wrong network as a refusal, so this is asked apart. */
async function addressOn(passphrase: string): Promise<string | undefined> {
  const { address, passphrase: actual = passphrase } = await requireState();
  if (actual === passphrase) return address;
  throw new WalletError(wrongNetworkSentence(NAME, actual, passphrase));
}

/** Prompts to unlock it and to allow the site, as far as either is needed. */
async function requestAccess(): Promise<string> {
  const { address, error } = await freighter.requestAccess();
  if (address) return address;
  await requireState();
  throw new NotAllowedError(
    'Freighter did not give access. Try again, unlock it if it asks, and choose Connect.',
    { details: error?.message },
  );
}

interface Signing {
  networkPassphrase: string;
  address: string;
}

interface Reply {
  signed: unknown;
  error: { code: number; message: string } | undefined;
}

async function askToSign(signing: Signing, ask: () => Promise<Reply>): Promise<string> {
  const { networkPassphrase, address } = signing;
  // No address may mean that the user has moved to another account. Asked to sign, Freighter would
  // move back by itself, and the account that they left would pay.
  const active = (await addressOn(networkPassphrase)) ?? (await requestAccess());
  if (active !== address) throw otherAccountError(NAME);
  const { signed, error } = await ask();
  if (signed && typeof signed === 'string') return signed;
  if ((await addressOn(networkPassphrase)) === undefined) {
    throw new NotAllowedError(
      'Freighter is locked, or no longer connected to this site. Nothing was signed.',
    );
  }
  if (error?.code === REFUSED) throw declinedError(NAME);
  throw new WalletError('Freighter could not sign it.', { details: error?.message });
}

function sign(envelope: string, networkPassphrase: string, address: string): Promise<string> {
  const signing = { networkPassphrase, address };
  return askToSign(signing, async () => {
    const { signedTxXdr, error } = await freighter.signTransaction(envelope, signing);
    return { signed: signedTxXdr, error };
  });
}

function signMessage(message: string, networkPassphrase: string, address: string): Promise<string> {
  const signing = { networkPassphrase, address };
  return askToSign(signing, async () => {
    const { signedMessage, error } = await freighter.signMessage(message, signing);
    return { signed: signedMessage, error };
  });
}

function connection(first: WalletState): Connection {
  let last = first;
  let report: ((state: WalletState) => void) | undefined;

  async function look(): Promise<void> {
    const next = (await readState()) ?? { ...last, fault: UNREACHABLE };
    if (JSON.stringify(next) !== JSON.stringify(last)) report?.(next);
    last = next;
  }

  return {
    state: first,
    // Signing may unlock it or allow the site, which the page should learn at once.
    sign: (...request) => sign(...request).finally(() => void look()),
    signMessage: (...request) => signMessage(...request).finally(() => void look()),
    // Freighter pushes nothing, and the library's own watcher dies at the first fault.
    async watch(onChange, signal) {
      report = onChange;
      await sleep(WATCH_MS, signal);
      while (!signal.aborted) {
        await look();
        await sleep(WATCH_MS, signal);
      }
    },
  };
}

export const connector: Connector = {
  async connect() {
    // A restarted extension answers with neither yes nor no, and a missing one times out as no.
    const isRestarted = typeof (await freighter.isConnected()).isConnected !== 'boolean';
    if (isRestarted) throw new WalletError(UNREACHABLE);
    if (!(await freighter.isConnected()).isConnected)
      throw new NotInstalledError(NAME, 'https://www.freighter.app/');
    await requestAccess();
    return connection(await requireState());
  },
  async restore() {
    const state = await readState();
    return state && connection(state);
  },
};
