import * as xdr from '@stellar/stellar-sdk/xdr';
import { verifies } from '../ed25519.ts';
import type { Account, Threshold } from '../ledger/account-entry.ts';
import { readAccount } from '../ledger/accounts.ts';
import type { Entries } from '../ledger/entries.ts';
import type { OpenedEnvelope, SupportedOperation } from './envelope.ts';
import { failureAt } from './operation-results.ts';
import { Refusal } from './refusal.ts';

const Result = xdr.TransactionResultResult;

/** A transaction's signatures. They are weighed whenever signers may have changed, and verified once. */
export class Signatures {
  readonly #signatures: xdr.DecoratedSignature[];
  readonly #hash: string;
  readonly #madeBy = new Map<string, boolean[]>();

  constructor(signatures: xdr.DecoratedSignature[], hash: string) {
    this.#signatures = signatures;
    this.#hash = hash;
  }

  /** Throws a `Refusal` unless the transaction and each operation have their weight, with none to spare. */
  check({ source, operations }: OpenedEnvelope, entries: Entries): void {
    const used = new Set<number>();
    const findShortfall = (address: string, threshold: Threshold): string | undefined => {
      const account = readAccount(entries, address);
      if (!account) return `The account ${address} does not exist.`;
      // Even a threshold of zero takes a signature.
      const needed = Math.max(1, account.thresholds[threshold]);
      const weight = this.#gather(account, needed, used);
      if (weight >= needed) return undefined;
      return `${address} needs signatures of weight ${needed} for this network, and has ${weight}.`;
    };

    const shortfall = findShortfall(source, 'low');
    if (shortfall) throw new Refusal(Result.txBadAuth(), shortfall);
    for (const operation of operations) {
      const reason = findShortfall(operation.source, thresholdOf(operation.body));
      if (reason)
        throw new Refusal(
          failureAt(operations, operation, xdr.OperationResult.opBadAuth()),
          reason,
        );
    }
    if (used.size < this.#signatures.length) {
      throw new Refusal(
        Result.txBadAuthExtra(),
        'The transaction has a signature it does not need.',
      );
    }
  }

  /** Like stellar-core, it takes signatures in order and stops at enough, so a later one is unused. */
  #gather({ address, masterWeight, signers }: Account, needed: number, used: Set<number>): number {
    const unseen = new Set(
      masterWeight > 0 ? [{ address, weight: masterWeight }, ...signers] : signers,
    );
    let weight = 0;
    for (let index = 0; index < this.#signatures.length && weight < needed; index++) {
      const signer = [...unseen].find((each) => this.#isMadeBy(each.address, index));
      if (!signer) continue;
      unseen.delete(signer);
      used.add(index);
      weight += signer.weight;
    }
    return weight;
  }

  #isMadeBy(address: string, index: number): boolean {
    const verdicts =
      this.#madeBy.get(address) ??
      this.#signatures.map((signature) => verifies(signature, address, this.#hash));
    this.#madeBy.set(address, verdicts);
    return verdicts[index] === true;
  }
}

function thresholdOf(body: SupportedOperation): Threshold {
  if (body.type === 'invokeHostFunction') return 'medium';
  if (body.type !== 'setOptions') return 'low';
  const { masterWeight, lowThreshold, medThreshold, highThreshold, signer } = body.value;
  const changes = [masterWeight, lowThreshold, medThreshold, highThreshold, signer];
  return changes.some((change) => change !== null) ? 'high' : 'medium';
}
