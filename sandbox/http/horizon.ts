import { StrKey } from '@stellar/stellar-sdk/base';
import { readAccount } from '../ledger/accounts.ts';
import type { Entries } from '../ledger/entries.ts';
import { stroopsPerXlm } from '../ledger/native-asset.ts';
import { readTrustlines } from '../ledger/trustlines.ts';
import { problem } from './problem.ts';

// Without these Freighter warns that the account cannot pay the fee.
const noLiabilities = { buying_liabilities: '0.0000000', selling_liabilities: '0.0000000' };

/** Horizon's `GET /accounts/{address}`, as far as Freighter reads it. */
export function answerAccount(entries: Entries, address: string): Response {
  if (!StrKey.isValidEd25519PublicKey(address)) return problem(400, 'Not an account address.');
  const account = readAccount(entries, address);
  if (!account) return problem(404, 'The account does not exist.');
  const issued = readTrustlines(entries, address).map(({ asset, balance, limit }) => ({
    asset_type: asset.getAssetType(),
    asset_code: asset.getCode(),
    asset_issuer: asset.getIssuer(),
    balance: toDecimal(balance),
    limit: toDecimal(limit),
    ...noLiabilities,
  }));
  const native = { asset_type: 'native', balance: toDecimal(account.balance), ...noLiabilities };
  const { low, medium, high } = account.thresholds;
  const signers = [...account.signers, { address, weight: account.masterWeight }];
  return Response.json({
    id: address,
    account_id: address,
    sequence: String(account.sequence),
    subentry_count: account.subentries,
    num_sponsoring: 0,
    num_sponsored: 0,
    thresholds: { low_threshold: low, med_threshold: medium, high_threshold: high },
    signers: signers.map(({ address: key, weight }) => ({
      key,
      weight,
      type: 'ed25519_public_key',
    })),
    balances: [...issued, native],
  });
}

function toDecimal(stroops: bigint): string {
  return `${stroops / stroopsPerXlm}.${String(stroops % stroopsPerXlm).padStart(7, '0')}`;
}
