// What docs/contracts/commitments.md says the writes do, apart from closing.
import { hash } from 'node:crypto';
import { Address } from '@stellar/stellar-sdk/base';
import { ScVal } from '@stellar/stellar-sdk/xdr';
import type { CommitmentRules, commitmentsSpec } from '#client/generated/commitments.ts';
import { commitments } from '../cast.ts';
import { commonRules, hasRole, onlyAdmin, Role, roleSince } from '../common/access.ts';
import { balanceOf, isShort, pay } from '../common/tokens.ts';
import { DAY, found, isOutside, type Model, objectIf, refuseIf } from '../model.ts';
import type { Rules } from '../rig/move.ts';
import { floorOf, isActive, totalsIn } from './books.ts';
import { closingRules, commitmentAt } from './closing.ts';
import { healthRules } from './health.ts';
import { mintingRules } from './receipts.ts';
import { deposit, objectToSilence, redeem, vaultAt } from './vaults.ts';

export const LOSS_LIMITS: Record<string, number> = { safe: 10, balanced: 30, aggressive: 100 };

const areInvalid = (rules: CommitmentRules, amount: bigint): boolean =>
  isOutside(rules.duration_days, 1, 1095) ||
  rules.max_loss_percent > (LOSS_LIMITS[rules.commitment_type] ?? -1) ||
  rules.early_exit_penalty > 100 ||
  isOutside(rules.min_fee_threshold, 0n, amount / 100n);

function nextId({ commitments: { byId } }: Model, owner: string): string {
  const count = Object.values(byId).filter((each) => each.maker === owner).length;
  return hash('sha256', ScVal.scvVec([new Address(owner).toScVal(), ScVal.scvU32(count)]).toXdr());
}

export const rules = {
  ...commonRules,
  ...closingRules,
  ...healthRules,
  ...mintingRules,
  create_commitment(model, { owner, amount, asset_address: token, rules: chosen }) {
    refuseIf(model, {
      Paused: model.paused[commitments],
      InvalidAmount: amount <= 0n,
      InvalidRules: areInvalid(chosen, amount),
      AssetNotFound: !hasRole(model, token, Role.Token),
    });
    refuseIf(model, {
      InsufficientBalance: amount > balanceOf(model, token, owner),
      Shortfall: isShort(model, token, commitments),
    });
    pay(model, { token, from: owner, to: commitments, amount }, 'TransferFailed');
    const id = nextId(model, owner);
    model.commitments.byId[id] = {
      maker: owner,
      owner,
      token,
      amount,
      rules: chosen,
      yieldFeeBps: model.commitments.yieldFeeBps,
      createdAt: model.now,
      expiresAt: model.now + BigInt(chosen.duration_days) * DAY,
      status: 'active',
      idle: amount,
      allocations: {},
      penalty: 0,
      released: 0n,
      version: model.versions[commitments] ?? 0,
    };
    return id;
  },
  allocate(model, { caller, commitment_id, target_pool, amount }) {
    const listedAt = roleSince(model, target_pool, Role.Vault);
    objectIf(model, {
      Unauthorized: !hasRole(model, caller, Role.Allocator),
      Paused: model.paused[commitments],
      InvalidAmount: amount <= 0n,
      VaultNotListed: listedAt === undefined,
    });
    const commitment = commitmentAt(model, commitment_id);
    const vault = vaultAt(model, target_pool);
    const used = new Set([...Object.keys(commitment.allocations), target_pool]);
    objectToSilence(model, vault);
    refuseIf(model, {
      AlreadySettled: !isActive(commitment),
      Expired: model.now >= commitment.expiresAt,
      VaultListedTooLate: (listedAt ?? 0n) > commitment.createdAt,
      VaultAssetMismatch: vault.token !== commitment.token,
      LossLimitExceeded: commitment.idle - amount < floorOf(commitment),
      TooManyVaults: used.size > 4,
      Shortfall: isShort(model, commitment.token, commitments),
    });
    deposit(model, commitment, target_pool, amount);
  },
  deallocate(model, { caller, commitment_id, target_pool }) {
    objectIf(model, { Unauthorized: !hasRole(model, caller, Role.Allocator) });
    const commitment = commitmentAt(model, commitment_id);
    objectIf(model, { AlreadySettled: !isActive(commitment) });
    return found(model, redeem(model, commitment, target_pool), 'VaultFailed');
  },
  withdraw_fees(model, { token }) {
    const { treasury, withdrawn, byId } = model.commitments;
    if (!Object.values(byId).some((each) => each.token === token)) return 0n;
    const amount = totalsIn(model.commitments, token).fees;
    refuseIf(model, { Shortfall: isShort(model, token, commitments) });
    pay(model, { token, from: commitments, to: treasury, amount }, 'TransferFailed');
    withdrawn[token] = (withdrawn[token] ?? 0n) + amount;
    return amount;
  },
  set_yield_fee(model, args) {
    onlyAdmin(model, args);
    objectIf(model, { YieldFeeTooHigh: args.yield_fee_bps > 2000 });
    model.commitments.yieldFeeBps = args.yield_fee_bps;
  },
  set_treasury(model, args) {
    onlyAdmin(model, args);
    objectIf(model, { InvalidTreasury: args.treasury === commitments });
    model.commitments.treasury = args.treasury;
  },
} satisfies Rules<typeof commitmentsSpec>;
