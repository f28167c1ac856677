import {
  LedgerFootprint,
  SorobanResources,
  SorobanTransactionData,
  SorobanTransactionDataExt,
} from '@stellar/stellar-sdk/xdr';
import { expect, test } from 'vitest';
import { padResources } from './fees.ts';

function pad(method, sizes = { instructions: 2_000_000, diskReadBytes: 100, writeBytes: 2000 }) {
  const footprint = new LedgerFootprint({ readOnly: [], readWrite: [] });
  const measured = new SorobanTransactionData({
    ext: SorobanTransactionDataExt.v0(),
    resources: new SorobanResources({ footprint, ...sizes }),
    resourceFee: 30_000n,
  });
  const { data, likelyResourceFee } = padResources(measured, method);
  const { instructions, diskReadBytes, writeBytes } = data.resources;
  return [instructions, diskReadBytes, writeBytes, likelyResourceFee];
}

test.for([
  ['place_prediction', [2_700_000, 356, 2512, 31_040n]],
  ['claim_winnings', [3_500_000, 356, 2512, 31_600n]],
  ['create_market', [3_500_000, 2148, 10_192, 38_944n]],
  ['constructor', [3_500_000, 2148, 10_192, 38_944n]],
  [undefined, [3_500_000, 2148, 10_192, 38_944n]],
])('%s is padded for its kind, and its fee pays for that', ([method, declared]) => {
  expect(pad(method)).toEqual(declared);
});

test("padding stops at the network's limits for a transaction", () => {
  const nearly = { instructions: 399_000_000, diskReadBytes: 199_999, writeBytes: 132_096 };
  expect(pad('claim_many', nearly).slice(0, 3)).toEqual([400_000_000, 200_000, 132_096]);
});
