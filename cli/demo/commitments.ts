// Commitments in every state. There is one vault, and its share price rises by 12% and then falls
// by 5%: what went in before the rise has gained, and what went in at the top has lost.
import { read } from '#client/calls/read.ts';
import { createCommitmentIntent } from '#client/commitments/intents.ts';
import { makeRules, PRESETS, type RuleChoices } from '#client/commitments/rules.ts';
import { moveDemoVaultIntent } from '#client/sandbox/demo-vault.ts';
import { readToken, xlm } from '#client/tokens/tokens.ts';
import type { Signer } from '#client/transactions/signer.ts';
import type { AfterSkip, Demo } from './demo.ts';

const UNIT = 10_000_000n;

export async function seedCommitments(demo: Demo): Promise<AfterSkip> {
  const { chain } = demo;
  const { commitments } = chain;
  const { allocator, user1, user2, user3 } = demo.accounts;
  const { XLM, USDC, BTC } = demo.config.tokens;
  const vault = demo.config.vaults.XLM;
  const { yield_fee_bps } = await read(chain, commitments.get_config());

  async function commit(
    owner: Signer,
    amount: bigint,
    asset: string,
    choices: RuleChoices,
  ): Promise<string> {
    const terms = { amount, rules: makeRules(choices, amount), yield_fee_bps };
    const token = await readToken(chain, asset);
    return demo.send(owner, createCommitmentIntent(chain, { owner: owner.address, token, terms }));
  }
  const allocate = (commitment_id: string, amount: bigint): Promise<void> =>
    demo.send(
      allocator,
      commitments.allocate({
        caller: allocator.address,
        commitment_id,
        target_pool: vault,
        amount,
      }),
    );
  const moveVault = (gain: bigint): Promise<void> =>
    demo.send(
      allocator,
      moveDemoVaultIntent({ vault, token: xlm(chain), account: allocator.address, gain }),
    );

  const short = { durationDays: 2, maxLossPercent: 30, penaltyPercent: 3 };
  const [gained, settled, exited] = await Promise.all([
    commit(user1, 1500n * UNIT, XLM, PRESETS.balanced),
    commit(user2, 400n * UNIT, XLM, short),
    commit(user3, 5_000_000n, BTC, PRESETS.safe),
  ]);
  const [unlocked, lost, uncollected] = await Promise.all([
    commit(user1, 500n * UNIT, XLM, short),
    commit(user2, 800n * UNIT, XLM, PRESETS.aggressive),
    commit(user3, 600n * UNIT, XLM, PRESETS.balanced),
  ]);
  await allocate(gained, 180n * UNIT);
  await allocate(settled, 120n * UNIT);
  await allocate(unlocked, 150n * UNIT);
  await allocate(uncollected, 50n * UNIT);

  return async () => {
    await moveVault(60n * UNIT);
    await Promise.all([
      allocate(lost, 400n * UNIT),
      commit(user1, 2000n * UNIT, USDC, {
        durationDays: 365,
        maxLossPercent: 0,
        penaltyPercent: 10,
      }),
      demo.send(user2, commitments.settle({ commitment_id: settled })),
      demo.send(user3, commitments.early_exit({ commitment_id: exited, caller: user3.address })),
    ]);
    await Promise.all([
      moveVault(-41n * UNIT),
      demo.send(
        user3,
        commitments.close_without_vaults({ commitment_id: uncollected, caller: user3.address }),
      ),
    ]);
  };
}
