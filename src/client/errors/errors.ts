import { networkName } from '../config.ts';

/** `message` is a sentence for the user; `details` is for whoever asks for more. */
export class ClientError extends Error {
  override readonly name: string = 'ClientError';
  readonly details: string | undefined;

  constructor(message: string, options: ErrorOptions & { details?: string } = {}) {
    super(message, options);
    this.details = options.details;
  }
}

/** Why a server that is up gave no usable answer. */
type HoldUp = 'busy' | 'behind';

interface RpcErrorOptions extends ErrorOptions {
  isTransient: boolean;
  code?: number;
  holdUp?: HoldUp;
  retryAfterMs?: number;
  /** In place of the usual sentence. */
  message?: string;
}

function rpcSentence({ isTransient, holdUp }: RpcErrorOptions): string {
  if (!isTransient) return 'The Stellar RPC server refused the request.';
  return holdUp === 'behind'
    ? 'The Stellar RPC server has not caught up with the ledger yet. Try again in a moment.'
    : 'The Stellar network cannot be reached right now. Try again in a moment.';
}

/** The RPC server gave no usable answer. This says nothing about what is on the ledger. */
export class RpcError extends ClientError {
  override readonly name = 'RpcError';
  /** The JSON-RPC error code, when the server sent one. */
  readonly code: number | undefined;
  /** Whether the same request may work later. */
  readonly isTransient: boolean;
  readonly holdUp: HoldUp | undefined;
  readonly retryAfterMs: number | undefined;

  constructor(details: string, options: RpcErrorOptions) {
    super(options.message ?? rpcSentence(options), { ...options, details });
    this.code = options.code;
    this.isTransient = options.isTransient;
    this.holdUp = options.holdUp;
    this.retryAfterMs = options.retryAfterMs;
  }
}

/** The server's passphrase is not the configured one, so none of its answers was used. */
export class WrongNetworkError extends RpcError {
  /** For whoever wrote the configuration. */
  readonly problem: string;

  constructor(served: string, configured: string) {
    const words = (passphrase: string): string => passphrase.replaceAll(/\s/g, '');
    const hint = words(served) === words(configured) ? ' (they differ only in spaces)' : '';
    const mismatch = `is on ${networkName(served)}, not ${networkName(configured)}${hint}`;
    const message = `The RPC server ${mismatch}. Nothing was sent.`;
    super(message, { isTransient: false, message });
    this.problem = `networkPassphrase does not match: the RPC server ${mismatch}`;
  }
}

export interface RefusedTransfer {
  to: string;
  amount: bigint;
}

export interface ContractErrorOrigin {
  /** `keys`, `markets` and so on, or `token`, or `unknown`. */
  contract: string;
  address: string;
  code: number;
  /** The name of the Rust variant, when the contract is known. */
  variant: string | undefined;
  /** The payment that a token refused, when the server's diagnostics show it. */
  transfer?: RefusedTransfer;
}

/** A contract refused the call. When that was for a token's refusal, `cause` is the token's error. */
export class ContractError extends ClientError implements ContractErrorOrigin {
  override readonly name = 'ContractError';
  readonly contract: string;
  readonly address: string;
  readonly code: number;
  readonly variant: string | undefined;
  readonly transfer?: RefusedTransfer;

  constructor(
    message: string,
    origin: ContractErrorOrigin,
    options: ErrorOptions & { details?: string } = {},
  ) {
    super(message, options);
    this.contract = origin.contract;
    this.address = origin.address;
    this.code = origin.code;
    this.variant = origin.variant;
    this.transfer = origin.transfer;
  }
}

/** The call failed without an error of a contract's own: a trap, a limit, a missing contract. */
export class HostError extends ClientError {
  override readonly name = 'HostError';
}

export type FundsProblem = 'no-account' | 'no-trustline' | 'frozen' | 'too-little' | 'no-room';

/** The account cannot pay or receive. Found before signing. */
export class FundsError extends ClientError {
  override readonly name = 'FundsError';
  readonly problem: FundsProblem;
  readonly token: { address: string; symbol: string };

  constructor(message: string, problem: FundsProblem, token: FundsError['token']) {
    super(message);
    this.problem = problem;
    this.token = token;
  }
}

/** What was to be signed, or what came back signed, is not what the user asked for. Nothing was sent. */
export class MismatchError extends ClientError {
  override readonly name = 'MismatchError';
}

export function describeError(error: unknown): { message: string; details?: string } {
  if (error instanceof ClientError) return { message: error.message, details: error.details };
  return { message: 'Something unexpected went wrong.', details: String(error) };
}
