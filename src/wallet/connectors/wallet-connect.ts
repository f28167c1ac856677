// Wallets on phones, by WalletConnect 2. They are asked only to sign: the app records before it sends.
import { StrKey } from '@stellar/stellar-sdk/base';
import {
  MAINNET_PASSPHRASE,
  networkName,
  SANDBOX_PASSPHRASE,
  TESTNET_PASSPHRASE,
} from '#client/config.ts';
import { wrongNetworkSentence } from '../connection/wrong-network.ts';
import type { Connection, Connector, WalletState } from './connector.ts';
import { declinedError, messageOf, refusalError, WalletError } from './errors.ts';
import { WALLET_APPS } from './wallet-apps.ts';
import { type Client, relayClient, throughRelay } from './relay.ts';

type Session = ReturnType<Client['session']['get']>;

/** Only the first two are standard, so no published wallet connects to a sandbox. */
const CHAINS = new Map([
  [MAINNET_PASSPHRASE, 'stellar:pubnet'],
  [TESTNET_PASSPHRASE, 'stellar:testnet'],
  [SANDBOX_PASSPHRASE, 'stellar:sandbox'],
]);
const SIGN = 'stellar_signXDR';
const SIGN_MESSAGE = 'stellar_signMessage';
const USER_DISCONNECTED = { code: 6000, message: 'User disconnected.' };
const MAX_NAME_CHARACTERS = 30;
const RELAY_DOWN =
  'The link to your wallet app has dropped. It comes back by itself once the relay can be reached.';

/** Its account on the site's network, or else on whichever known network it has one. */
function stateOf({ topic, peer, namespaces }: Session, ours: string): WalletState {
  const accounts = [...CHAINS].flatMap(([passphrase, chain]) =>
    (namespaces.stellar?.accounts ?? [])
      .map((account) => ({ passphrase, address: account.replace(`${chain}:`, '') }))
      .filter(({ address }) => StrKey.isValidEd25519PublicKey(address)),
  );
  const account = accounts.find(({ passphrase }) => passphrase === ours) ?? accounts[0];
  const { name, redirect } = peer.metadata;
  return {
    name: name.trim().slice(0, MAX_NAME_CHARACTERS) || 'Your wallet',
    address: account?.address,
    passphrase: account?.passphrase,
    // The wallet's own word is never made a link.
    appLink: WALLET_APPS.find(({ scheme }) => redirect?.native?.startsWith(scheme))?.scheme,
    memo: topic,
  };
}

/** If the relay is down the wallet is not told, and its session lapses within a week. */
function end(client: Client, topic: string): void {
  client.disconnect({ topic, reason: USER_DISCONNECTED }).catch(() => undefined);
}

/** Wallets give the code of a refusal to a wrong network and to their own faults too. */
function signingError(wallet: string, failure: unknown): WalletError {
  const words = messageOf(failure);
  if (/^user (rejected|declined)/i.test(words)) return declinedError(wallet);
  return words.startsWith('Request expired')
    ? new WalletError(`${wallet} gave no answer in five minutes. Open it, and try again.`)
    : refusalError(wallet, 'sign', failure);
}

function connection(client: Client, session: Session, ours: string): Connection {
  const { topic } = session;
  const { relayer } = client.core;
  const state = stateOf(session, ours);

  /** Gives the text in the reply's `field`. */
  async function askToSign(
    request: { method: string; params: object },
    passphrase: string,
    field: string,
  ): Promise<string> {
    if (!relayer.connected) await throughRelay(relayer.transportOpen());
    const reply = await client
      .request<Record<string, unknown> | null>({
        topic,
        chainId: CHAINS.get(passphrase) ?? '',
        request,
      })
      .catch((failure: unknown) => {
        throw signingError(state.name, failure);
      });
    const signed = reply?.[field];
    if (typeof signed !== 'string') throw refusalError(state.name, 'sign', undefined);
    return signed;
  }

  return {
    state,
    sign: (xdr, passphrase) =>
      askToSign({ method: SIGN, params: { xdr } }, passphrase, 'signedXDR'),
    signMessage: session.namespaces.stellar?.methods.includes(SIGN_MESSAGE)
      ? (message, passphrase) =>
          askToSign({ method: SIGN_MESSAGE, params: { message } }, passphrase, 'signature')
      : undefined,
    watch(onChange, signal) {
      const report = (fault?: string): void => {
        const isOpen = client.session.keys.includes(topic);
        onChange(isOpen ? { ...stateOf(client.session.get(topic), ours), fault } : undefined);
      };
      const changed = (): void => report();
      const dropped = (): void => report(RELAY_DOWN);
      const ended = (event: { topic: string }): void => {
        if (event.topic === topic) onChange(undefined);
      };
      const listen = (turn: 'on' | 'off'): void => {
        client[turn]('session_update', changed);
        client[turn]('session_delete', ended);
        client[turn]('session_expire', ended);
        relayer[turn]('relayer_connect', changed);
        relayer[turn]('relayer_disconnect', dropped);
      };
      listen('on');
      signal.addEventListener('abort', () => listen('off'));
    },
    end: () => end(client, topic),
  };
}

function pairingError(failure: unknown): WalletError {
  return /expired/i.test(messageOf(failure))
    ? new WalletError(
        'No wallet accepted within five minutes, so that code has expired. Start again for a new one.',
      )
    : refusalError('The wallet', 'connect', failure);
}

export const connector: Connector = {
  async connect({ walletConnect, networkPassphrase: ours }, { onPairing, signal }) {
    const chain = CHAINS.get(ours);
    if (!walletConnect || !chain)
      throw new WalletError(
        `Wallet apps cannot connect to ${networkName(ours)} through this site.`,
      );
    const client = await relayClient(walletConnect);
    const stellar = { chains: [chain], methods: [SIGN, SIGN_MESSAGE], events: [] };
    const { uri, approval } = await throughRelay(
      client.connect({ optionalNamespaces: { stellar } }),
    );
    if (uri && !signal?.aborted) onPairing?.(uri);
    const session = await approval().catch((failure: unknown) => {
      throw pairingError(failure);
    });
    const { name, passphrase } = stateOf(session, ours);
    if (passphrase === ours && !signal?.aborted) return connection(client, session, ours);
    end(client, session.topic);
    signal?.throwIfAborted();
    throw new WalletError(
      passphrase ? wrongNetworkSentence(name, passphrase, ours) : `${name} has no Stellar account.`,
    );
  },
  async restore({ walletConnect, networkPassphrase }, topic) {
    if (!walletConnect) return undefined;
    const client = await relayClient(walletConnect);
    const session = client.session.getAll().find((each) => each.topic === topic);
    return session && connection(client, session, networkPassphrase);
  },
};
