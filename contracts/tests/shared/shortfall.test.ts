// After a clawback, each contract takes no deposit and pays no fee until it holds what it owes.
import { afterAll, expect, test } from 'vitest';
import { readWasm } from '#cli/package-files.ts';
import { Role } from '#client/access/roles.ts';
import { address } from '#client/calls/codec.ts';
import { createContractCall } from '#client/deploy/creation.ts';
import { HOUR } from '#client/markets/limits.ts';
import { allowClawback, clawBack } from '#testing/clawback.ts';
import { startWorld } from '#testing/world.ts';
import { setTerms, withBareKeys } from '../keys/support.ts';
import { frozenClock, poolsIn, verdict } from '../markets/pools.ts';

const world = await startWorld(frozenClock);
afterAll(() => world.stop());
await allowClawback(world);
const { admin, allocator, user1, user2, user3 } = world.accounts;
const token = world.tokens.USDC;
const treasury = admin.address;

const verdicts = async (...attempts) => {
  const found = [];
  for (const attempt of attempts) found.push(await verdict(attempt()));
  return found;
};

/** One unit short is short, and exactly enough is enough. */
async function expectRefusedWhileShort(contract, ...attempts) {
  const owed = await world.read(contract.get_owed({ token }));
  expect(await world.balance(token, contract.address)).toBe(owed);
  await clawBack(world, contract.address, 1n);
  expect(await verdicts(...attempts)).toEqual(attempts.map(() => 'Shortfall'));
  await world.mint(token, contract.address, 1n);
  expect(await verdicts(...attempts)).toEqual(attempts.map(() => 'allowed'));
}

test('markets refuses stakes, bonds and fees, and pays claims while it can', async () => {
  const { markets } = world.chain;
  const pools = poolsIn(world);
  await world.send(admin, markets.set_treasury({ admin: admin.address, treasury }));
  const create = (draft) => pools.create({ token, ...draft });
  const [won, ...proposed] = [
    await create(),
    await create({ dispute_window: HOUR }),
    await create({ dispute_window: HOUR }),
  ];
  const open = await create({ end_time: (await world.now()) + 9n * HOUR });
  const inXlm = await pools.create({ end_time: (await world.now()) + 9n * HOUR });
  for (const id of [won, ...proposed]) await pools.stake(user1, id, 1, 100n);
  await pools.stake(user2, won, 0, 100n);
  await world.skip(HOUR);
  for (const id of [won, ...proposed]) await pools.resolve(id, 1);
  await expectRefusedWhileShort(
    markets,
    () => pools.stake(user3, open, 0, 1000n),
    () => pools.dispute(user1, proposed[0]),
    () => pools.withdrawFees(token),
  );

  await clawBack(world, markets.address, 1100n);
  await pools.stake(user3, inXlm, 0, 1n);
  await world.send(
    admin,
    markets.challenge_outcome({ admin: admin.address, pool_id: proposed[1] }),
  );
  expect(await pools.claim(user1, won)).toBe(194n);
  await pools.cancel(open);
  expect(await verdict(pools.claim(user3, open))).toBe('TokenError');
  await world.mint(token, markets.address, 1100n);
  expect(await pools.claim(user3, open)).toBe(1000n);
});

test('keys refuses buys and both kinds of fee, and buys keys back', async () => {
  const own = await withBareKeys(world, token);
  const { keys } = own.chain;
  await setTerms(own, { base_price: 1000n, slope: 0n, trade_fee_bps: 500 }, 2000);
  await own.send(admin, keys.set_treasury_address({ admin: admin.address, treasury }));
  const creator = user1.address;
  const launch = (signer, handle) =>
    own.send(
      signer,
      keys.launch_creator({
        creator: signer.address,
        handle,
        curve: 'Flat',
        quantity: 2,
        max_total: 2100n,
      }),
    );
  await launch(user1, 'first');
  await expectRefusedWhileShort(
    keys,
    () => launch(user2, 'second'),
    () =>
      own.send(
        user3,
        keys.buy_keys({ creator, buyer: user3.address, quantity: 1, max_total: 1050n }),
      ),
    () => own.send(user1, keys.withdraw_creator_fees({ creator })),
    () => own.send(user1, keys.withdraw_protocol_fees()),
  );

  await clawBack(world, keys.address, 500n);
  const sale = keys.sell_keys({ creator, seller: creator, quantity: 2, min_total: 0n });
  expect((await own.send(user1, sale)).result.total_amount).toBe(1900n);
});

test('commitments refuses deposits, allocations and fees, and lets owners leave', async () => {
  const { access, commitments } = world.chain;
  await world.send(admin, commitments.set_treasury({ admin: admin.address, treasury }));
  const origin = { deployer: admin.address, label: 'USDC vault' };
  const { result: target_pool } = await world.send(
    admin,
    createContractCall(origin, readWasm('vault'), [address.encode(token)]),
  );
  await world.send(
    admin,
    access.assign_role({ admin: admin.address, user: target_pool, role: Role.Vault }),
  );
  const rules = {
    duration_days: 1,
    max_loss_percent: 10,
    commitment_type: 'safe',
    early_exit_penalty: 5,
    min_fee_threshold: 0n,
  };
  const owner = user1.address;
  const commit = async () =>
    (
      await world.send(
        user1,
        commitments.create_commitment({ owner, amount: 1000n, asset_address: token, rules }),
      )
    ).result;
  const leave = async (commitment_id) =>
    (await world.send(user1, commitments.early_exit({ commitment_id, caller: owner }))).result;
  const commitment_id = await commit();
  await leave(await commit());
  await expectRefusedWhileShort(
    commitments,
    commit,
    () =>
      world.send(
        allocator,
        commitments.allocate({
          caller: allocator.address,
          commitment_id,
          target_pool,
          amount: 100n,
        }),
      ),
    () => world.send(user1, commitments.withdraw_fees({ token })),
  );

  await clawBack(world, commitments.address, 500n);
  expect(await leave(commitment_id)).toBe(950n);
});

test('donations refuses tips, and pays them out', async () => {
  const { donations } = world.chain;
  const tip = (to) =>
    world.send(
      user1,
      donations.donate({ donor: user1.address, recipient: to.address, token, amount: 70n }),
    );
  await tip(user2);
  await expectRefusedWhileShort(donations, () => tip(user3));

  await clawBack(world, donations.address, 70n);
  const { result } = await world.send(
    user2,
    donations.withdraw({ recipient: user2.address, token }),
  );
  expect(result).toBe(70n);
});
