// What a holder is told, about pools on the real contract.
import { expect, test } from 'vitest';
import { claimOf, rulingAgainst } from '#client/markets/claims.ts';
import { cancelPoolIntent, resolvePoolIntent } from '#client/markets/outcome-intents.ts';
import { HOUR } from '#client/markets/limits.ts';
import { readUserPools } from '#client/markets/reads.ts';
import { showPool } from '#client/markets/shown.ts';
import { xlm } from '#client/tokens/tokens.ts';
import { execute } from '#client/transactions/execute.ts';
import { useRig } from '#testing/faulty-rig.ts';
import { poolsIn } from '../../../../contracts/tests/markets/pools.ts';
import { claimAll, claimOne } from './claiming.ts';
import { describeRuling } from './ruling.ts';
import { describeTerms } from './rules.ts';

const XLM = 10_000_000n;
const rig = useRig();

test('rulings and claims are worded by what the holder gains or loses', async () => {
  const { world, chain } = rig;
  const pools = poolsIn(world);
  const [user, rival] = [await world.newAccount(), world.accounts.user2];
  // In XLM: the user's stake on No, which is proposed, the user's on Yes, and a rival's on Yes and No.
  const stakes = {
    'Won?': [40n, 0n, 60n, 0n],
    'Hedged?': [10n, 50n, 0n, 40n],
    'Lost?': [0n, 30n, 0n, 20n],
    'Unpicked?': [0n, 7n, 0n, 0n],
  };
  const ids = [];
  for (const [description, amounts] of Object.entries(stakes)) {
    const id = await pools.create({ description, dispute_window: 2n * HOUR });
    ids.push(id);
    for (const [index, [who, outcome]] of [
      [user, 0],
      [user, 1],
      [rival, 1],
      [rival, 0],
    ].entries()) {
      if (amounts[index] > 0n) await pools.stake(who, id, outcome, amounts[index] * XLM);
    }
  }
  await world.skip(HOUR);
  for (const id of ids) await pools.resolve(id, 0);
  const held = (await readUserPools(chain, user.address)).toReversed();

  const verdict = { operator: user.address, pool: held[0].pool, token: xlm(chain), outcome: 0 };
  expect(resolvePoolIntent(chain, verdict).tell()).toEqual({
    headline: 'You proposed “No”',
    lines: ['Question: Won?', 'Nobody is paid until the time to dispute has passed.'],
  });

  const warnings = (secondsLeft) =>
    held.map((each) => {
      const now = each.pool.proposal.final_at - secondsLeft;
      const ruling = rulingAgainst(each, now);
      return ruling && Object.values(describeRuling(each.pool, ruling, xlm(chain), now)).join(' ');
    });
  expect(warnings(7100n)).toEqual([
    undefined,
    'No was proposed. You lose 40.6 XLM unless you dispute in 1 hour 58 minutes.',
    'No was proposed. You lose 30 XLM unless you dispute in 1 hour 58 minutes.',
    undefined,
  ]);
  expect(warnings(59n)[2]).toContain('in under a minute.');
  expect(warnings(0n).filter(Boolean)).toEqual([]);

  await world.skip(2n * HOUR);
  const now = await world.now();
  const claims = held.map((each) => ({ pool: each.pool, claim: claimOf(each, user.address, now) }));
  expect(claims.map(({ claim }) => claim.result)).toEqual(['won', 'lost', 'lost', 'refund']);

  const masked = { ...claims[0], pool: await showPool(chain, claims[0].pool, true) };
  const ofHidden = await claimOne(chain, user.address, masked);
  expect(ofHidden.notes).toEqual([
    `Won 57 XLM on top of the 40 XLM you staked, in pool ${ids[0]}, whose question an operator has hidden.`,
  ]);
  expect(ofHidden.tell().share).toBeUndefined();
  expect(cancelPoolIntent(chain, { caller: user.address, pool: masked.pool }).notes[0]).toBe(
    'An operator has hidden this pool’s question.',
  );

  const intent = await claimAll(chain, user.address, claims.toSpliced(2, 1));
  const confirmed = await execute(chain, user, intent);
  expect(confirmed.result).toEqual([97n * XLM, 194_000_000n, 7n * XLM]);
  expect(intent.tell(confirmed)).toEqual({
    headline: 'You won 57 XLM in 1 of these 3 pools',
    lines: [
      'Won 57 XLM on top of the 40 XLM you staked: Won?',
      'Lost 40.6 XLM of the 60 XLM you staked: Hedged?',
      'A refund of 7 XLM: Unpicked?',
    ],
    share: { text: 'I called it, and won 57 XLM. Won?', path: `/markets/${ids[0]}` },
  });
});

test('right-to-left outcomes are each isolated in a review', async () => {
  const params = await poolsIn(rig.world).params({ outcomes: ['الأهلي', 'الزمالك', '0-0'] });
  expect(describeTerms({ params }, xlm(rig.chain))[0]).toBe(
    'Outcomes: \u200e\u2068الأهلي\u2069 · \u200e\u2068الزمالك\u2069 · 0-0',
  );
});
