// What stellar-core asks of `setOptions`, as far as it changes signers and an issuer's flags.
import { StrKey } from '@stellar/stellar-sdk/base';
import * as xdr from '@stellar/stellar-sdk/xdr';
import type { Account, AccountSigner } from '../ledger/account-entry.ts';
import { spendable } from '../ledger/accounts.ts';
import type { SetOptions } from './envelope.ts';
import { setOptionsResult } from './operation-results.ts';

const Result = xdr.SetOptionsResult;
const maxSigners = 20;
const maxWeight = 255;
const flag = { required: 1, revocable: 2, immutable: 4, clawback: 8 };
const knownFlags = flag.required | flag.revocable | flag.immutable | flag.clawback;

interface Problem {
  result: xdr.OperationResult;
  reason: string;
}

const problem = (result: xdr.SetOptionsResult, reason: string): Problem => ({
  result: setOptionsResult(result),
  reason,
});

function signerOf({ signer }: xdr.SetOptionsOp): AccountSigner | undefined {
  if (signer?.key.type !== 'signerKeyTypeEd25519') return undefined;
  return {
    address: StrKey.encodeEd25519PublicKey(signer.key.value.toBytes()),
    weight: signer.weight,
  };
}

/** What is wrong whatever the ledger holds. */
export function findProblem({ source, body: { value: options } }: SetOptions): Problem | undefined {
  const signer = signerOf(options);
  const others = [options.inflationDest, options.homeDomain];
  if (others.some((option) => option !== null) || (options.signer && !signer)) {
    const reason =
      'The sandbox sets only flags, weights, thresholds and signers that are ed25519 keys.';
    return { result: xdr.OperationResult.opNotSupported(), reason };
  }
  const [set, cleared] = [options.setFlags ?? 0, options.clearFlags ?? 0];
  if ((set | cleared) & ~knownFlags)
    return problem(Result.setOptionsUnknownFlag(), 'There is no such flag.');
  if (set & cleared) return problem(Result.setOptionsBadFlags(), 'A flag is both set and cleared.');
  const { masterWeight, lowThreshold, medThreshold, highThreshold } = options;
  if (
    [masterWeight, lowThreshold, medThreshold, highThreshold].some(
      (each) => (each ?? 0) > maxWeight,
    )
  ) {
    return problem(
      Result.setOptionsThresholdOutOfRange(),
      `A weight or threshold is at most ${maxWeight}.`,
    );
  }
  if (signer && (signer.address === source || signer.weight > maxWeight)) {
    return problem(
      Result.setOptionsBadSigner(),
      `A signer is another key than the account's own, of weight at most ${maxWeight}.`,
    );
  }
  return undefined;
}

export function withOptions(account: Account, options: xdr.SetOptionsOp): Account | Problem {
  const signer = signerOf(options);
  const others = account.signers.filter(({ address }) => address !== signer?.address);
  const signers = signer && signer.weight > 0 ? [...others, signer] : others;
  const added = signers.length - account.signers.length;
  const { low, medium, high } = account.thresholds;
  const changed = {
    ...account,
    subentries: account.subentries + added,
    flags: (account.flags & ~(options.clearFlags ?? 0)) | (options.setFlags ?? 0),
    masterWeight: options.masterWeight ?? account.masterWeight,
    thresholds: {
      low: options.lowThreshold ?? low,
      medium: options.medThreshold ?? medium,
      high: options.highThreshold ?? high,
    },
    signers,
  };
  if (account.flags & flag.immutable && (options.setFlags || options.clearFlags)) {
    return problem(Result.setOptionsCantChange(), "The account's flags are immutable.");
  }
  if (changed.flags & flag.clawback && !(changed.flags & flag.revocable)) {
    return problem(
      Result.setOptionsAuthRevocableRequired(),
      'Clawback needs the revocable flag too.',
    );
  }
  if (signers.length > maxSigners) {
    return problem(
      Result.setOptionsTooManySigners(),
      `An account has at most ${maxSigners} signers.`,
    );
  }
  if (added > 0 && spendable(changed) < 0n) {
    return problem(
      Result.setOptionsLowReserve(),
      'The account cannot cover the reserve for another signer.',
    );
  }
  return changed;
}
