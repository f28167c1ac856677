import { SorobanResources, SorobanTransactionData } from '@stellar/stellar-sdk/xdr';

// Between simulation and ledger, other transactions can grow the entries that this one rewrites
// and lengthen its work. Simulation adds 4% to instructions and nothing to bytes. But a ledger fills
// by what its transactions declare, so the calls that come in crowds get no more than they need.
interface Padding {
  /** On top of `INSTRUCTION_SHARE`. */
  instructions: number;
  diskReadBytes: number;
  writeBytes: number;
}

const INSTRUCTION_SHARE = 0.25;
/** For a call whose shared records keep their width, or grow by a few bytes. */
const tight: Padding = { instructions: 200_000, diskReadBytes: 256, writeBytes: 512 };
/** For any other: it may rewrite a list that others add to, such as a page of the pools' agenda. */
const roomy: Padding = { instructions: 1_000_000, diskReadBytes: 2048, writeBytes: 8192 };

const paddingByMethod = new Map<string | undefined, Padding>([
  ['buy_keys', tight],
  ['sell_keys', tight],
  ['place_prediction', tight],
  // The claims ahead of it change how far it must search the leaderboard.
  ['claim_winnings', { ...tight, instructions: roomy.instructions }],
  ['create_commitment', tight],
  // Commitments that unlock together are settled together, and a vault's share of the work varies.
  ['settle', { ...tight, instructions: roomy.instructions }],
  ['donate', tight],
  ['transfer', tight],
]);

const networkLimits = { instructions: 400_000_000, diskReadBytes: 200_000, writeBytes: 132_096 };

/** Whether `resources` are within the network's limits on bytes and instructions. */
export function fitInOneTransaction(resources: SorobanResources): boolean {
  const kinds = ['instructions', 'diskReadBytes', 'writeBytes'] as const;
  return kinds.every((kind) => resources[kind] <= networkLimits[kind]);
}

// Mainnet's rates in stroops. They only size the padding's share of the fee; if they rise, the
// rent allowance covers the difference.
const rates = { per10kInstructions: 7, perKbRead: 447, perKbWritten: 875 };

/** For rent that falls due in between: 0.05 XLM and a tenth of the estimate. Refunded if unused. */
const rentAllowance = (resourceFee: bigint): bigint => 500_000n + resourceFee / 10n;

export interface Padded {
  data: SorobanTransactionData;
  /** The resource fee that the ledger should charge if nothing changes. */
  likelyResourceFee: bigint;
}

/** `method` is the contract function that was simulated, if it was one. */
export function padResources(
  { ext, resources, resourceFee }: SorobanTransactionData,
  method?: string,
): Padded {
  const padding = paddingByMethod.get(method) ?? roomy;
  const extra = (kind: keyof typeof networkLimits, wanted: number): number =>
    Math.max(0, Math.min(Math.ceil(wanted), networkLimits[kind] - resources[kind]));
  const instructions = extra(
    'instructions',
    resources.instructions * INSTRUCTION_SHARE + padding.instructions,
  );
  const diskReadBytes = extra('diskReadBytes', padding.diskReadBytes);
  const writeBytes = extra('writeBytes', padding.writeBytes);
  const paddingFee =
    Math.ceil((instructions * rates.per10kInstructions) / 10_000) +
    Math.ceil((diskReadBytes * rates.perKbRead) / 1024) +
    Math.ceil((writeBytes * rates.perKbWritten) / 1024);
  const likelyResourceFee = resourceFee + BigInt(paddingFee);
  const data = new SorobanTransactionData({
    ext,
    resources: new SorobanResources({
      footprint: resources.footprint,
      instructions: resources.instructions + instructions,
      diskReadBytes: resources.diskReadBytes + diskReadBytes,
      writeBytes: resources.writeBytes + writeBytes,
    }),
    resourceFee: likelyResourceFee + rentAllowance(resourceFee),
  });
  return { data, likelyResourceFee };
}
