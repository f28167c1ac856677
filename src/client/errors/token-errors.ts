import type { ErrorTable } from '../calls/spec.ts';

/**
 * SEP-41 fixes no error numbers. 1 to 15 are the Stellar Asset Contract's, and those from 100 are
 * the ones of OpenZeppelin's fungible token; between them they cover the tokens in common use.
 */
export const tokenErrors: ErrorTable = {
  1: ['InternalError', 'The token failed for an internal reason.'],
  2: ['OperationNotSupported', 'The token does not support this for that account.'],
  3: ['AlreadyInitialized', 'The token is already set up.'],
  4: ['Unauthorized', 'This account may not do that with the token.'],
  5: ['AuthenticationFailed', 'The token did not accept the signature.'],
  6: ['AccountMissing', 'An account in this payment does not exist on the network yet.'],
  7: ['AccountIsNotClassic', 'This needs an ordinary Stellar account (G…), not a contract.'],
  8: ['NegativeAmount', 'The amount may not be negative.'],
  9: ['AllowanceError', 'The spending allowance is too small or has expired.'],
  10: [
    'BalanceError',
    'The sender has too little of the token above its reserve, or the recipient cannot hold any more.',
  ],
  11: ['BalanceDeauthorized', 'The token’s issuer has frozen a balance in this payment.'],
  12: ['Overflow', 'The amount is more than an account can hold of this token.'],
  13: ['TrustlineMissing', 'An account in this payment has no trustline for the token.'],
  14: [
    'InsufficientAccountReserve',
    'There is too little XLM to cover the reserve of a new account or trustline.',
  ],
  15: ['TooManyAccountSubentries', 'The account cannot have any more trustlines.'],
  100: ['InsufficientBalance', 'The sender has too little of the token.'],
  101: ['InsufficientAllowance', 'The spending allowance is too small.'],
  102: ['InvalidLiveUntilLedger', 'The allowance’s expiry is not valid.'],
  103: ['LessThanZero', 'The amount may not be negative.'],
  104: ['MathOverflow', 'The amount is more than the token can count.'],
  105: ['UnsetMetadata', 'The token has no name or decimals set.'],
  106: ['ExceededCap', 'This would take the token past its maximum supply.'],
  107: ['InvalidCap', 'The token’s maximum supply is not valid.'],
  108: ['CapNotSet', 'The token has no maximum supply set.'],
  109: ['SACNotSet', 'The token is not linked to a Stellar asset.'],
  110: ['SACAddressMismatch', 'The token is linked to another Stellar asset.'],
  111: ['SACMissingFnParam', 'The call to the token lacks an argument.'],
  112: ['SACInvalidFnParam', 'The call to the token has an argument that is not valid.'],
  113: ['UserNotAllowed', 'The token does not allow an account in this payment to hold it.'],
  114: ['UserBlocked', 'The token has blocked an account in this payment.'],
  // From `common`, which the sandbox's BTC token uses.
  129: ['UnreadableRecord', 'The token cannot read one of its own records.'],
};
