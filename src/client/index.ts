// The library: what `import … from 'conviction'` gives. Every name here is a promise to integrators.

// Connecting
export { createChain, type Chain } from './chain.ts';
export { ConfigError, loadConfig, parseConfig, type Config } from './config.ts';

// Reading
export { readBalance, type Balance } from './tokens/balances.ts';
export type { Call } from './calls/contract.ts';
export type { ChainEvent, DecodedEvent } from './events/decode.ts';
export { LedgerWatcher, type WatchListener } from './events/watch.ts';
export { IndexerError, readIndexer } from './indexer/request.ts';
export { read } from './calls/read.ts';
export { readToken, tokenAt, type Token } from './tokens/tokens.ts';

// Sending
export {
  execute,
  TransactionError,
  type Confirmed,
  type ExecuteOptions,
} from './transactions/execute.ts';
export { addTrustlineIntent, type Intent } from './transactions/intent.ts';
export type { Journal } from './transactions/journal.ts';
export { prepare, type Prepared } from './transactions/prepare.ts';
export type { RecordStore, TransactionRecord } from './transactions/records.ts';
export type { Review } from './transactions/review.ts';
export { keypairSigner, type Signer } from './transactions/signer.ts';
export {
  ClientError,
  ContractError,
  FundsError,
  HostError,
  MismatchError,
  RpcError,
} from './errors/errors.ts';

// Signing in, for a creator's own site
export { SignInError } from './posts/challenge.ts';
export { createSignInGate, type SignInGate, type SignInProof } from './posts/gate.ts';

// Amounts
export { formatAmount, formatTokenAmount } from './tokens/amounts.ts';
export { parseAmount } from './input/amount.ts';

// The contracts' types, and the formulas that preview what they will do
export type * as Access from './generated/access.ts';
export type * as Commitments from './generated/commitments.ts';
export type * as Donations from './generated/donations.ts';
export type * as Keys from './generated/keys.ts';
export type * as Markets from './generated/markets.ts';
export type * as Oracle from './generated/oracle.ts';
export type * as Receipts from './generated/receipts.ts';
export { Role } from './access/roles.ts';
export { limitWithSlippage, quoteTrade, type Quote } from './keys/quote.ts';
export { marketParams } from './markets/params.ts';
export { payoutIf, withStake } from './markets/payouts.ts';
export { oracleAt } from './prices/pairs.ts';

// Sandbox and testnet
export { advanceTime, fundWithFriendbot } from './sandbox/controls.ts';
