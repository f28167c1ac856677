import { StrKey } from '@stellar/stellar-sdk/base';
import { readAccount } from '../ledger/accounts.ts';
import type { Network } from '../network.ts';
import { grant } from '../transactions/funding.ts';
import { problem } from './problem.ts';

export function answerFriendbot(network: Network, address = ''): Response {
  if (!StrKey.isValidEd25519PublicKey(address)) {
    return problem(400, 'addr must be the address of an account, starting with G.');
  }
  if ((readAccount(network.entries, address)?.balance ?? 0n) >= grant) {
    // The SDK recognises this case by the result code in the text.
    return problem(400, 'The account already has 10,000 XLM (createAccountAlreadyExist).');
  }
  const hash = network.fund(address);
  return Response.json({ successful: true, hash, ledger: network.history.latest.sequence });
}
