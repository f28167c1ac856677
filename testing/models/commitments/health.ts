// "Health" in docs/contracts/commitments.md.
import type { commitmentsSpec } from '#client/generated/commitments.ts';
import { commitments } from '../cast.ts';
import { balanceOf, isShort } from '../common/tokens.ts';
import { I128_MAX, max, min, objectIf, reach, refuseIf } from '../model.ts';
import type { Rules } from '../rig/move.ts';
import { OUT_OF_BUDGET } from '../rig/refusals.ts';
import { floorOf, isActive } from './books.ts';
import { commitmentAt } from './closing.ts';
import { vaultAt, worthOf } from './vaults.ts';

export const healthRules = {
  attest(model, { commitment_id }) {
    const commitment = commitmentAt(model, commitment_id);
    const { amount, token } = commitment;
    const held = min(commitment.idle, balanceOf(model, token, commitments));
    let [value, silent_vaults] = [held, 0];
    for (const [address, { shares, cost }] of Object.entries(commitment.allocations)) {
      const { fault } = vaultAt(model, address);
      objectIf(model, { [OUT_OF_BUDGET]: fault === 'BurnBudget' });
      const said = fault === 'Misreport' ? I128_MAX : worthOf(model, address, shares);
      const isSilent = fault === 'Trap' || said > amount * 1000n;
      if (isSilent) silent_vaults++;
      value = min(value + (isSilent ? cost : said), I128_MAX);
    }
    refuseIf(model, { AlreadySettled: !isActive(commitment) });
    reach(model, {
      'attested a drawdown': value < amount,
      'attested past a silent vault': silent_vaults > 0,
    });
    return {
      value,
      drawdown_bps: Number((max(amount - value, 0n) * 10_000n) / amount),
      yield_earned: max(value - amount, 0n),
      loss_limit_holds: value >= floorOf(commitment),
      floor_holds: held >= floorOf(commitment) && !isShort(model, token, commitments),
      silent_vaults,
      attested_at: model.now,
    };
  },
} satisfies Rules<typeof commitmentsSpec>;
