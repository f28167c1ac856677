import * as xdr from '@stellar/stellar-sdk/xdr';
import type { Account } from '../ledger/account-entry.ts';
import { existingAccount, writeAccount } from '../ledger/accounts.ts';
import type { Entries } from '../ledger/entries.ts';
import { failedExecution, type Execution } from './applied.ts';
import type { SetOptions } from './envelope.ts';
import { failureAt, setOptionsResult } from './operation-results.ts';
import { findProblem, withOptions } from './option-rules.ts';
import { Refusal } from './refusal.ts';

/** Throws a `Refusal` for what is wrong whatever the ledger holds. */
export function checkSetOptions(operations: SetOptions[]): void {
  for (const operation of operations) {
    const found = findProblem(operation);
    if (found) throw new Refusal(failureAt(operations, operation, found.result), found.reason);
  }
}

/** Applies all the operations or none. Those after one that fails still get their own results. */
export function applySetOptions(
  operations: SetOptions[],
  entries: Entries,
  ledger: number,
): Execution {
  const drafts = new Map<string, Account>();
  const outcomes = operations.map(({ source, body }) => {
    const outcome = withOptions(drafts.get(source) ?? existingAccount(entries, source), body.value);
    if ('address' in outcome) drafts.set(source, outcome);
    return outcome;
  });
  const results = outcomes.map((outcome) =>
    'reason' in outcome
      ? outcome.result
      : setOptionsResult(xdr.SetOptionsResult.setOptionsSuccess()),
  );
  const failure = outcomes.find((outcome) => 'reason' in outcome);
  if (failure)
    return failedExecution(xdr.TransactionResultResult.txFailed(results), failure.reason);
  return {
    result: xdr.TransactionResultResult.txSuccess(results),
    operations: outcomes
      .filter((outcome) => 'address' in outcome)
      .map((account) => ({ changes: writeAccount(entries, account, ledger), events: [] })),
    diagnostics: [],
  };
}
