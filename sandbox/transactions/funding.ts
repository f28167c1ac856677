import { Account, Asset, Operation, TransactionBuilder } from '@stellar/stellar-sdk/base';
import * as xdr from '@stellar/stellar-sdk/xdr';
import { createSign } from '../ed25519.ts';
import { newAccount } from '../ledger/account-entry.ts';
import { readAccount, updateAccount, writeAccount } from '../ledger/accounts.ts';
import type { Entries } from '../ledger/entries.ts';
import { rootAccount, stroopsPerXlm, transferEvent } from '../ledger/native-asset.ts';
import { minInclusionFee, passphrase } from '../ledger/settings.ts';
import { feeEvents, transactionResult, type AppliedTransaction } from './applied.ts';
import { hashEnvelope } from './envelope.ts';

const grantXlm = 10_000n;
export const grant = grantXlm * stroopsPerXlm;
const signAsRoot = createSign(rootAccount);

/**
 * Creates or tops up an account from the root account. It is recorded as the transaction a real
 * friendbot would send, because the SDK looks that up and apps watch for its event.
 */
export function applyFunding(
  entries: Entries,
  address: string,
  ledger: number,
): AppliedTransaction {
  const root = rootAccount.publicKey();
  const existing = readAccount(entries, address);
  const amount = String(grantXlm);
  const operation = existing
    ? Operation.payment({ destination: address, asset: Asset.native(), amount })
    : Operation.createAccount({ destination: address, startingBalance: amount });
  const source = new Account(root, String(readAccount(entries, root)?.sequence));
  const options = { fee: String(minInclusionFee), networkPassphrase: passphrase };
  const tx = new TransactionBuilder(source, options).addOperation(operation).setTimeout(0).build();
  const hash = hashEnvelope(tx.toEnvelope());
  tx.addDecoratedSignature(signAsRoot(hash));

  const debitRoot = (stroops: bigint): xdr.LedgerEntryChange[] =>
    updateAccount(entries, root, ledger, ({ balance }) => ({ balance: balance - stroops }));
  const feeChanges = debitRoot(minInclusionFee);
  const sequence = BigInt(tx.sequence);
  const txChangesBefore = updateAccount(entries, root, ledger, () => ({ sequence }));
  const account = existing ?? newAccount(address, 0n, BigInt(ledger) << 32n);
  const changes = [
    ...debitRoot(grant),
    ...writeAccount(entries, { ...account, balance: account.balance + grant }, ledger),
  ];

  const ext = xdr.ExtensionPoint.v0();
  const events = [transferEvent(root, address, grant)];
  const meta = new xdr.TransactionMetaV4({
    ext,
    txChangesBefore,
    operations: [new xdr.OperationMetaV2({ ext, changes, events })],
    txChangesAfter: [],
    sorobanMeta: null,
    events: feeEvents(root, minInclusionFee, 0n),
    diagnosticEvents: [],
  });
  const success = existing
    ? xdr.OperationResultTr.payment(xdr.PaymentResult.paymentSuccess())
    : xdr.OperationResultTr.createAccount(xdr.CreateAccountResult.createAccountSuccess());
  const result = transactionResult(
    minInclusionFee,
    xdr.TransactionResultResult.txSuccess([xdr.OperationResult.opInner(success)]),
  );
  return { hash, envelope: tx.toEnvelope(), result, meta, feeChanges, refundChanges: [] };
}
