import type { ContractSpec } from '../calls/spec.ts';
import { nativeTokenAddress } from '../ledger/ledger-keys.ts';
import { tokenSpec } from '../tokens/token-spec.ts';
import { createEntryReader, type EntryReader } from './entries.ts';
import { createRpc, type Rpc } from './rpc.ts';
import type { TransportOptions } from './transport.ts';

/** A connection to a Stellar network. It needs no deployment, so deploying uses it too. */
export interface Network {
  passphrase: string;
  rpc: Rpc;
  readEntry: EntryReader;
  /** The address of XLM's contract. */
  nativeToken: string;
  /** The usual time between ledgers. */
  ledgerCloseMs: number;
  /** What is known about the contract at an address, for its errors and events. */
  specs: Map<string, ContractSpec>;
}

export interface NetworkOptions extends TransportOptions {
  rpcUrl: string;
  fallbackRpcUrls?: string[];
  passphrase: string;
  ledgerCloseMs?: number;
}

export function createNetwork(options: NetworkOptions): Network {
  const { rpcUrl, fallbackRpcUrls = [], passphrase, ledgerCloseMs = 5000 } = options;
  const rpc = createRpc({ urls: [rpcUrl, ...fallbackRpcUrls], passphrase }, options);
  const nativeToken = nativeTokenAddress(passphrase);
  return {
    passphrase,
    rpc,
    readEntry: createEntryReader(rpc),
    nativeToken,
    ledgerCloseMs,
    specs: new Map([[nativeToken, tokenSpec]]),
  };
}

/** Every request makes this check. Call it to have a wrong network reported before anything else. */
export async function requirePassphrase({ rpc }: Network): Promise<void> {
  await rpc.getNetwork();
}
