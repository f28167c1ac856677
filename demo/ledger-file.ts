// The ledger that a first visit starts from, as JSON.
import type { SavedDeployment } from '#cli/sandbox-deployment.ts';

/** The envelopes and meta of past transactions are left out: they are large, and no page reads them. */
export function encodeLedger({ config, snapshot }: SavedDeployment): string {
  const history = { ...snapshot.history, transactions: [] };
  return JSON.stringify({ config, snapshot: { ...snapshot, history } }, (_, value: unknown) =>
    typeof value === 'bigint' ? String(value) : value,
  );
}

export function decodeLedger(json: string): SavedDeployment {
  const saved = JSON.parse(json) as SavedDeployment;
  for (const ledger of saved.snapshot.history.ledgers) {
    ledger.inclusionFee = BigInt(ledger.inclusionFee);
  }
  return saved;
}
