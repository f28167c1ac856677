// SEP-56 vaults with the faults of `faulty-vault`, and "Vaults" in docs/contracts/commitments.md.
import { faultyVaultSpec } from '#testing/generated/faulty-vault.ts';
import { commitments } from '../cast.ts';
import { balanceOf, canPay, pay } from '../common/tokens.ts';
import { found, min, type Model, objectIf, reach, refuseIf } from '../model.ts';
import { mover, type Mover, type Rules } from '../rig/move.ts';
import { OUT_OF_BUDGET } from '../rig/refusals.ts';
import type { Commitment, Vault } from './books.ts';

export const vaultAt = (model: Model, address: string): Vault =>
  found(model, model.commitments.vaults[address], 'VaultNotListed');

/** Each side counts a virtual deposit beside the real ones, and rounds in the vault's favour. */
function rateOf(model: Model, address: string): { assets: bigint; shares: bigint } {
  const { token, shares, virtualShares } = vaultAt(model, address);
  return { assets: balanceOf(model, token, address) + 1n, shares: shares + virtualShares };
}

export function worthOf(model: Model, address: string, shares: bigint): bigint {
  const rate = rateOf(model, address);
  return (shares * rate.assets) / rate.shares;
}

function sharesFor(model: Model, address: string, assets: bigint): bigint {
  const rate = rateOf(model, address);
  return (assets * rate.shares) / rate.assets;
}

/** What stops any call to the vault. */
export function objectToSilence(model: Model, { fault }: Vault): void {
  objectIf(model, { VaultFailed: fault === 'Trap', [OUT_OF_BUDGET]: fault === 'BurnBudget' });
}

export function deposit(
  model: Model,
  commitment: Commitment,
  address: string,
  amount: bigint,
): void {
  const vault = vaultAt(model, address);
  const shares = sharesFor(model, address, amount);
  const isLiar = vault.fault === 'Misreport';
  // A vault refuses to mint no shares, and only an honest preview tells why.
  objectIf(model, { [isLiar ? 'VaultFailed' : 'SharePriceInflated']: shares === 0n });
  // An overreaching vault's second transfer was never authorised.
  objectIf(model, {
    VaultFailed: vault.fault === 'Overreach' || (vault.shares + shares) >> 127n > 0n,
  });
  pay(model, { token: vault.token, from: commitments, to: address, amount }, 'VaultFailed');
  vault.shares += shares;
  const isInflated = worthOf(model, address, shares) * 1000n < amount * 999n;
  refuseIf(model, { SharePriceInflated: isInflated && !isLiar });
  const allocation = (commitment.allocations[address] ??= { shares: 0n, cost: 0n });
  allocation.shares += shares;
  allocation.cost += amount;
  commitment.idle -= amount;
}

/** Returns what the shares fetched, or undefined if the vault refuses and they wait. */
export function redeem(model: Model, commitment: Commitment, address: string): bigint | undefined {
  const allocation = found(model, commitment.allocations[address], 'AllocationNotFound');
  const vault = vaultAt(model, address);
  const { fault, token } = vault;
  refuseIf(model, { [OUT_OF_BUDGET]: fault === 'BurnBudget' });
  if (fault === 'Trap') return undefined;
  refuseIf(model, { VaultMisbehaved: fault === 'Feign' });
  const asked = min(allocation.shares, fault === 'Illiquid' ? vault.shares / 2n : vault.shares);
  const burnt = fault === 'Overreach' ? vault.shares : asked;
  const payment = { token, from: address, to: commitments, amount: worthOf(model, address, burnt) };
  if (payment.amount === 0n || !canPay(model, payment)) {
    if (fault === 'Misreport' || worthOf(model, address, allocation.shares) > 0n) return undefined;
    reach(model, { 'booked a total loss': true });
    allocation.cost = 0n;
    return 0n;
  }
  refuseIf(model, { VaultMisbehaved: burnt !== asked });
  pay(model, payment, 'VaultFailed');
  const cost =
    allocation.cost - (allocation.cost * (allocation.shares - burnt)) / allocation.shares;
  reach(model, {
    'redeemed at a gain': payment.amount > cost,
    'redeemed at a loss': payment.amount < cost,
    'redeemed in part': burnt < allocation.shares,
    'redeemed from a liar': fault === 'Misreport',
  });
  vault.shares -= burnt;
  allocation.shares -= burnt;
  allocation.cost -= cost;
  if (allocation.shares === 0n) delete commitment.allocations[address];
  commitment.idle += payment.amount;
  return payment.amount;
}

const rules = {
  set_fault(model, { fault }, self) {
    vaultAt(model, self).fault = fault;
  },
  simulate_loss(model, { to, amount }, from) {
    pay(model, { token: vaultAt(model, from).token, from, to, amount }, 'a blocked loss');
  },
} satisfies Rules<typeof faultyVaultSpec>;

export const vaultMove = (address: string): Mover<typeof faultyVaultSpec, keyof typeof rules> =>
  mover(faultyVaultSpec, address, rules);
