// What every wallet is to the app. Each has one file in this folder, loaded only when it is chosen.
import type { Config } from '#client/config.ts';

export interface WalletState {
  /** What sentences call the wallet; for a demo account, the account's name. */
  name: string;
  /** Undefined when it is locked, or has not allowed this site for its present account. */
  address: string | undefined;
  /** The network that it is on, if it can say. */
  passphrase?: string;
  /** Why it cannot be reached now, and what to do. The rest of the state is then the last known. */
  fault?: string;
  /** Brings the wallet's app to the front on a phone. */
  appLink?: string;
  /** Kept in the browser and given to `restore`. Never a secret. */
  memo?: string;
}

export interface ConnectRequest {
  /** What the user chose or typed, where there is more to choose than the wallet. */
  memo?: string;
  /** Shows what a wallet on another device needs in order to pair. */
  onPairing?: (uri: string) => void;
  signal?: AbortSignal;
}

export interface Connection {
  state: WalletState;
  /** Takes and returns base64 XDR. The caller trusts nothing that comes back. */
  sign: (envelope: string, passphrase: string, address: string) => Promise<string>;
  /** Gives a SEP-53 signature, which the caller checks. Absent where the wallet cannot. */
  signMessage?: (message: string, passphrase: string, address: string) => Promise<string>;
  /** Reports each change until `signal` aborts; `undefined` when the wallet ends the connection. */
  watch?: (onChange: (state: WalletState | undefined) => void, signal: AbortSignal) => void;
  /** Tells the wallet that the site has disconnected. */
  end?: () => void;
}

export interface Connector {
  /** May prompt. Fails with a `WalletError`. */
  connect: (config: Config, request: ConnectRequest) => Promise<Connection>;
  /** Never prompts. Undefined when there is nothing to go back to. */
  restore: (config: Config, memo: string | undefined) => Promise<Connection | undefined>;
}
