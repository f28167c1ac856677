// The network's own reasons for refusing or failing a transaction, as opposed to a contract's.
import { TransactionResult } from '@stellar/stellar-sdk/xdr';
import { decodeEach } from '../calls/decode-each.ts';

export interface ResultCode {
  /** Such as `txBadSeq`, or the operation's code when the transaction failed in it. */
  code: string;
  message: string;
  /** Whether the same intent, simulated and signed afresh, is likely to work. */
  canRebuild: boolean;
  /** With `OUTBID` nothing is charged, and this is the whole fee that would have been enough. */
  feeCharged: bigint | undefined;
}

export const OUTBID = 'txInsufficientFee';

export const OVERTAKEN = 'Another transaction from this account went first.';
export const COLLIDED = 'Someone else changed the same data first.';

const passingCauses: Record<string, string> = {
  txBadSeq: OVERTAKEN,
  txTooLate: 'It was not signed and sent within its time limit.',
  [OUTBID]: 'Network fees rose above what it offered.',
  txInternalError: 'The network had an internal error.',
  invokeHostFunctionResourceLimitExceeded: COLLIDED,
  invokeHostFunctionInsufficientRefundableFee: 'It needed more storage rent than it offered.',
  invokeHostFunctionEntryArchived: 'Some of its data was archived in the meantime.',
};

const TOO_LITTLE_WEIGHT = 'The network did not accept the signature. The account may need several.';

const lastingCauses: Record<string, string> = {
  txBadAuth: TOO_LITTLE_WEIGHT,
  opBadAuth: TOO_LITTLE_WEIGHT,
  txBadAuthExtra: 'It carried a signature that the account does not use.',
  txInsufficientBalance: 'The account has too little XLM above its reserve to pay the network fee.',
  txNoAccount: 'The account is not on the network.',
  txSorobanInvalid: 'It goes past the network’s limits for one transaction.',
};

export function readResultCode(resultXdr: string): ResultCode {
  const [result] = decodeEach([resultXdr], (text) => TransactionResult.fromXdr(text, 'base64'));
  const operation = result?.result.type === 'txFailed' ? result.result.results[0] : undefined;
  const code =
    (operation?.type === 'opInner' ? operation.tr.value : (operation ?? result?.result))?.type ??
    'unreadable';
  return {
    code,
    message: passingCauses[code] ?? lastingCauses[code] ?? `The network refused it (${code}).`,
    canRebuild: code in passingCauses,
    feeCharged: result?.feeCharged,
  };
}
