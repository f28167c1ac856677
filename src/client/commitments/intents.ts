import type { Call } from '../calls/contract.ts';
import type { Chain } from '../chain.ts';
import type { Commitment, Health } from '../generated/commitments.ts';
import { formatBps, formatTokenAmount } from '../tokens/amounts.ts';
import type { Token } from '../tokens/tokens.ts';
import type { Intent } from '../transactions/intent.ts';
import type { Terms } from './formulas.ts';
import { shortCommitmentId } from './rules.ts';
import { describeTerms, describeVaults, formatDays } from './wording.ts';

type Identified = Pick<Commitment, 'commitment_id'>;

const nameOf = ({ commitment_id }: Identified): string =>
  `commitment ${shortCommitmentId(commitment_id)}`;

export interface NewCommitment {
  owner: string;
  token: Token;
  /** `yield_fee_bps` is only described: the contract takes its own rate at the time. */
  terms: Terms;
  /** The unlock date in the reader's zone, where the caller knows it. */
  unlockDate?: string;
  /** How many listed vaults hold the token, where the caller knows. */
  vaultCount?: number;
}

export function createCommitmentIntent(
  chain: Chain,
  { owner, token, terms, unlockDate, vaultCount }: NewCommitment,
): Intent<string> {
  const { amount, rules } = terms;
  return {
    title: `Commit ${formatTokenAmount(amount, token)} for ${formatDays(rules.duration_days)}`,
    call: chain.commitments.create_commitment({
      owner,
      amount,
      asset_address: token.address,
      rules,
    }),
    spends: [{ token: token.address, maxAmount: amount }],
    notes: [
      ...describeTerms(terms, token, unlockDate),
      ...(vaultCount === undefined || rules.max_loss_percent === 0
        ? []
        : [describeVaults(vaultCount, token)]),
    ],
  };
}

const vaultNotes = ({ allocations }: Commitment): string[] =>
  allocations.length > 0
    ? [
        'Vault shares are redeemed at the price of the moment. Any that a vault refuses can be collected later.',
      ]
    : [];

const payoutsOf = ({ asset_address, owner }: Commitment): Intent<bigint>['payouts'] => [
  { token: asset_address, to: owner },
];

export function settleIntent(chain: Chain, commitment: Commitment): Intent<bigint> {
  return {
    title: `Settle ${nameOf(commitment)}`,
    call: chain.commitments.settle({ commitment_id: commitment.commitment_id }),
    payouts: payoutsOf(commitment),
    notes: vaultNotes(commitment),
    tell: () => ({ headline: `Kept for the full ${formatDays(commitment.rules.duration_days)}` }),
  };
}

export interface Exit {
  commitment: Commitment;
  /** What it will cost now: 0 from the unlock date on, and while `isPenaltyWaived`. */
  penaltyPercent: number;
}

/** An exit that is reviewed as free is signed in a form that cannot be charged a penalty. */
function exitCall(chain: Chain, exit: Exit, redeem_shares: boolean): Call<bigint> {
  const { commitment_id, owner: caller } = exit.commitment;
  const { exit_without_penalty, early_exit, close_without_vaults } = chain.commitments;
  if (exit.penaltyPercent === 0)
    return exit_without_penalty({ commitment_id, caller, redeem_shares });
  return (redeem_shares ? early_exit : close_without_vaults)({ commitment_id, caller });
}

function penaltyNote({ penaltyPercent }: Exit): string {
  return penaltyPercent > 0
    ? `A penalty of ${penaltyPercent}% goes to the treasury. This cannot be undone.`
    : 'No penalty is charged.';
}

export function earlyExitIntent(chain: Chain, exit: Exit): Intent<bigint> {
  return {
    title: `Exit ${nameOf(exit.commitment)} early`,
    call: exitCall(chain, exit, true),
    payouts: payoutsOf(exit.commitment),
    notes: [penaltyNote(exit), ...vaultNotes(exit.commitment)],
  };
}

export function closeWithoutVaultsIntent(chain: Chain, exit: Exit): Intent<bigint> {
  return {
    title: `Close ${nameOf(exit.commitment)} without its vaults`,
    call: exitCall(chain, exit, false),
    payouts: payoutsOf(exit.commitment),
    notes: [
      penaltyNote(exit),
      'Only the idle part is paid now. From then on you or anyone else can collect the vault shares, at the price of that moment. They pay only you, on the same terms.',
    ],
  };
}

export function collectIntent(
  chain: Chain,
  { commitment_id }: Identified,
  vault: string,
): Intent<bigint> {
  return {
    title: `Collect vault shares of ${nameOf({ commitment_id })}`,
    call: chain.commitments.collect({ commitment_id, target_pool: vault }),
    notes: ['The fee and penalty are the same as when the commitment closed.'],
  };
}

export function attestIntent(chain: Chain, { commitment_id }: Identified): Intent<Health> {
  return {
    title: `Attest the health of ${nameOf({ commitment_id })}`,
    call: chain.commitments.attest({ commitment_id }),
    notes: ['This puts its value on public record. It moves no money.'],
  };
}

export interface VaultMove {
  allocator: string;
  commitment: Identified;
  vault: string;
}

export function allocateIntent(
  chain: Chain,
  { allocator, commitment, vault, token, amount }: VaultMove & { token: Token; amount: bigint },
): Intent<undefined> {
  const { commitment_id } = commitment;
  return {
    title: `Allocate ${formatTokenAmount(amount, token)} of ${nameOf(commitment)}`,
    call: chain.commitments.allocate({
      caller: allocator,
      commitment_id,
      target_pool: vault,
      amount,
    }),
    notes: [`It moves from the commitment, not from your wallet, to the vault ${vault}.`],
  };
}

export function deallocateIntent(
  chain: Chain,
  { allocator, commitment, vault }: VaultMove,
): Intent<bigint> {
  const { commitment_id } = commitment;
  return {
    title: `Deallocate ${nameOf(commitment)}`,
    call: chain.commitments.deallocate({ caller: allocator, commitment_id, target_pool: vault }),
    notes: [
      `Its shares in the vault ${vault} are redeemed, and what they fetch becomes idle again.`,
    ],
  };
}

export function setYieldFeeIntent(chain: Chain, admin: string, bps: number): Intent<undefined> {
  return {
    title: `Set the yield fee to ${formatBps(bps)}`,
    call: chain.commitments.set_yield_fee({ admin, yield_fee_bps: bps }),
    notes: ['Existing commitments keep the fee that they were made with.'],
  };
}

export function setTreasuryIntent(
  chain: Chain,
  admin: string,
  treasury: string,
): Intent<undefined> {
  return {
    title: 'Change the commitments treasury',
    call: chain.commitments.set_treasury({ admin, treasury }),
    notes: [`Fees and penalties, those not yet withdrawn included, will go to ${treasury}.`],
  };
}

export function withdrawFeesIntent(chain: Chain, token: Token): Intent<bigint> {
  return {
    title: `Send ${token.symbol} commitment fees to the treasury`,
    call: chain.commitments.withdraw_fees({ token: token.address }),
  };
}
