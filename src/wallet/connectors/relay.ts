// The WalletConnect client and its link to the relay, through which a wallet on a phone is reached.
import { SignClient } from '@walletconnect/sign-client';
import type { Config } from '#client/config.ts';
import { sleep } from '#client/sleep.ts';
import { messageOf, WalletError } from './errors.ts';

export type Client = InstanceType<typeof SignClient>;

/** The library itself keeps trying for a minute, in silence. */
const RELAY_PATIENCE_MS = 15_000;

let started: Promise<Client> | undefined;

/**
 * The library reports an expiry twice, and may handle the end of a session twice. Each second time
 * it rejects where nobody can catch it.
 */
const REPEATED = /^(Proposal|Request) expired|Record was recently deleted - session:/;

function hushRepeat(event: PromiseRejectionEvent): void {
  if (REPEATED.test(messageOf(event.reason))) event.preventDefault();
}

async function start(settings: NonNullable<Config['walletConnect']>): Promise<Client> {
  addEventListener('unhandledrejection', hushRepeat);
  const client = await SignClient.init({
    ...settings,
    telemetryEnabled: false,
    logger: 'silent',
    metadata: {
      name: 'Conviction',
      description: 'Creator keys, prediction pools and commitments on Stellar.',
      url: location.origin,
      icons: [],
    },
  });
  // Each request would first load a frame from the hosted service, which vouches only for its own
  // projects. The library has no setting for this.
  if (settings.relayUrl) client.core.verify.register = async () => '';
  return client;
}

/** The page's one client. Its sessions are in the browser's storage, so they outlive a reload. */
export function relayClient(settings: NonNullable<Config['walletConnect']>): Promise<Client> {
  return (started ??= start(settings));
}

/** Gives up on `work`, which needs only the relay and no answer from a person, if it fails or stalls. */
export async function throughRelay<T>(work: Promise<T>): Promise<T> {
  const stalled = async (): Promise<never> => {
    await sleep(RELAY_PATIENCE_MS);
    throw new Error('No answer.');
  };
  try {
    return await Promise.race([work, stalled()]);
  } catch (cause) {
    throw new WalletError(
      'The relay that carries messages to your wallet app cannot be reached. Check your connection, and try again.',
      { cause, details: String(cause) },
    );
  }
}
