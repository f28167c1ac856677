import { describe, expect, test } from 'vitest';
import { readOwnerCommitments } from '#client/commitments/reads.ts';
import { AMOUNT } from '#testing/commitments.ts';
import { eventsOf, expectRefusal, startCommitments } from '../commitments/setup.ts';
import { withoutPadding } from '../unpadded.ts';

const { world, rig, contract } = await startCommitments();
const { chain } = withoutPadding(world);
const { receipts } = rig;
const { admin, user1: maker, user2: holder, user3: third } = world.accounts;
// No network fee is paid in it, so a balance moves by the payout alone.
const token = world.tokens.USDC;
const vault = await rig.newVault(token);

async function minted(owner = maker) {
  const id = await rig.commit(owner, { token });
  return { id, token_id: await rig.mint(id, owner) };
}

async function gains(act) {
  const balances = () => Promise.all([maker, holder].map((each) => world.balance(token, each)));
  const before = await balances();
  await act();
  return (await balances()).map((balance, index) => balance - before[index]);
}

const refusedByReceipts = (action, variant) =>
  expect(action).rejects.toMatchObject({ contract: 'receipts', variant });
const listOf = async ({ address }) =>
  (await readOwnerCommitments(chain, address)).items.map(({ commitment_id }) => commitment_id);

test('only the owner mints, once, while it is active, and nothing else changes', async () => {
  const id = await rig.commit(maker, { token });
  const before = await rig.stored(id);
  await expectRefusal(rig.mint(id, admin), 'Unauthorized');
  const call = contract.mint_receipt({ commitment_id: id, caller: maker.address });
  expect(await world.lacksSignature(admin, call)).toBe(true);

  const token_id = await rig.mint(id, maker);
  expect(await world.read(receipts.owner_of({ token_id }))).toBe(maker.address);
  await expectRefusal(rig.mint(id, maker), 'AlreadyMinted');
  expect(eventsOf(await rig.transfer(token_id, maker, holder.address))).toEqual([
    {
      name: 'HandOverEvent',
      commitment_id: id,
      owner: holder.address,
      previous_owner: maker.address,
      asset_address: token,
      amount: AMOUNT,
    },
  ]);
  expect(await rig.stored(id)).toEqual({ ...before, owner: holder.address });
  await expectRefusal(rig.mint(id, holder), 'AlreadyMinted');

  const closed = await rig.commit(maker, { token });
  await rig.exit(closed, maker);
  await expectRefusal(rig.mint(closed, maker), 'AlreadySettled');
});

describe('the former owner is refused and the holder paid', () => {
  const withoutPenalty = (commitment_id, by) =>
    world.send(
      by,
      contract.exit_without_penalty({ commitment_id, caller: by.address, redeem_shares: true }),
    );

  async function passedOn() {
    const { id, token_id } = await minted();
    await rig.allocate(id, vault, 100_000n);
    await rig.transfer(token_id, maker, holder.address);
    return id;
  }

  test('by early_exit', async () => {
    const id = await passedOn();
    await expectRefusal(rig.exit(id, maker), 'Unauthorized');
    expect(await gains(() => rig.exit(id, holder))).toEqual([0n, 950_000n]);
  });

  test('by close_without_vaults, and by collect after it', async () => {
    const id = await passedOn();
    await expectRefusal(rig.closeWithoutVaults(id, maker), 'Unauthorized');
    expect(await gains(() => rig.closeWithoutVaults(id, holder))).toEqual([0n, 855_000n]);
    expect(await gains(() => rig.collect(id, vault))).toEqual([0n, 95_000n]);
  });

  test('by exit_without_penalty', async () => {
    const id = await passedOn();
    await rig.skipToUnlock(id);
    await expectRefusal(withoutPenalty(id, maker), 'Unauthorized');
    expect(await gains(() => withoutPenalty(id, holder))).toEqual([0n, AMOUNT]);
  });

  test('by settle, even when the former owner sends it', async () => {
    const commitment_id = await passedOn();
    await rig.skipToUnlock(commitment_id);
    const settle = () => world.send(maker, contract.settle({ commitment_id }));
    expect(await gains(settle)).toEqual([0n, AMOUNT]);
  });
});

test('whoever is approved can transfer the commitment, but not close it', async () => {
  const { id, token_id } = await minted();
  const live_until_ledger = (await chain.rpc.getHealth()).latestLedger + 100;
  const take = (from, to) =>
    world.send(third, receipts.transfer_from({ spender: third.address, from, to, token_id }));
  await refusedByReceipts(take(maker.address, holder.address), 'InsufficientApproval');

  const approval = { approver: maker.address, approved: third.address, token_id };
  await world.send(maker, receipts.approve({ ...approval, live_until_ledger }));
  await expectRefusal(rig.exit(id, third), 'Unauthorized');
  await take(maker.address, holder.address);
  expect((await rig.stored(id)).owner).toBe(holder.address);
  await refusedByReceipts(take(holder.address, maker.address), 'InsufficientApproval');

  const forAll = { owner: holder.address, operator: third.address, live_until_ledger };
  await world.send(holder, receipts.approve_for_all(forAll));
  await take(holder.address, maker.address);
  expect(await gains(() => rig.exit(id, maker))).toEqual([950_000n, 0n]);
});

test('a receipt never goes where its payout would be lost', async () => {
  const { token_id } = await minted();
  for (const to of [contract.address, receipts.address, token]) {
    await refusedByReceipts(rig.transfer(token_id, maker, to), 'InvalidHolder');
  }
});

test('a closed commitment’s receipt says so, and stays where it is', async () => {
  const { id, token_id } = await minted();
  const metadata = async () =>
    (await fetch(await world.read(receipts.token_uri({ token_id })))).json();
  expect(await metadata()).toEqual({
    name: `Commitment ${id.slice(0, 8)} (active)`,
    description: `Receipt for ${id}`,
    attributes: [{ trait_type: 'status', value: 'active' }],
  });
  await rig.exit(id, maker);
  expect((await metadata()).name).toBe(`Commitment ${id.slice(0, 8)} (early_exit)`);
  expect(await world.read(receipts.get_receipt({ token_id }))).toEqual({
    commitment_id: id,
    holder: maker.address,
    status: 'early_exit',
  });
  await refusedByReceipts(rig.transfer(token_id, maker, holder.address), 'CommitmentClosed');
});

test('lists follow the holder, there and back', async () => {
  const [ada, ben] = [await world.newAccount({ USDC: 3n * AMOUNT }), await world.newAccount()];
  const [a, b, c] = [await minted(ada), await minted(ada), await minted(ada)];
  for (const { token_id } of [a, b, c]) await rig.transfer(token_id, ada, ben.address);
  expect(await readOwnerCommitments(chain, ada.address)).toEqual({ items: [], total: 0 });
  expect(await listOf(ben)).toEqual([c.id, b.id, a.id]);

  await rig.transfer(a.token_id, ben, ada.address);
  await rig.transfer(c.token_id, ben, ben.address);
  await rig.transfer(c.token_id, ben, ada.address);
  expect([await listOf(ada), await listOf(ben)]).toEqual([[c.id, a.id], [b.id]]);
  expect(await world.read(receipts.balance({ account: ada.address }))).toBe(2);
});

describe('in one ledger', () => {
  async function together(order) {
    const { id, token_id } = await minted();
    // An account sends one transaction a ledger, so the owner's transfer goes by an approval.
    const live_until_ledger = (await chain.rpc.getHealth()).latestLedger + 1_000_000;
    const approval = { approver: maker.address, approved: third.address, token_id };
    await world.send(maker, receipts.approve({ ...approval, live_until_ledger }));
    if (order.includes('settle')) await rig.skipToUnlock(id);
    const move = { spender: third.address, from: maker.address, to: holder.address, token_id };
    const sends = {
      transfer: [third, receipts.transfer_from(move)],
      exit: [maker, contract.early_exit({ commitment_id: id, caller: maker.address })],
      settle: [admin, contract.settle({ commitment_id: id })],
    };
    let outcomes;
    const paid = await gains(async () => {
      outcomes = await world.sendTogether(order.map((name) => sends[name]));
    });
    expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected']);
    return { id, paid, refusal: outcomes[1].reason.variant };
  }

  test('an exit behind a transfer is refused', async () => {
    const { id, ...rest } = await together(['transfer', 'exit']);
    expect(rest).toEqual({ paid: [0n, 0n], refusal: 'Unauthorized' });
    expect(await gains(() => rig.exit(id, holder))).toEqual([0n, 950_000n]);
  });

  test('a settlement behind a transfer pays nobody, and the holder when sent again', async () => {
    const { id, paid } = await together(['transfer', 'settle']);
    expect(paid).toEqual([0n, 0n]);
    expect(await gains(() => rig.settle(id))).toEqual([0n, AMOUNT]);
  });

  test.each([
    ['exit', 950_000n],
    ['settle', AMOUNT],
  ])('a transfer behind %s is refused', async (closing, payout) => {
    const { id, ...rest } = await together([closing, 'transfer']);
    expect(rest).toEqual({ paid: [payout, 0n], refusal: 'CommitmentClosed' });
    await expectRefusal(rig.exit(id, holder), 'AlreadySettled');
  });

  test('several owners mint', async () => {
    const mints = [];
    for (const owner of [maker, holder, third]) {
      const commitment_id = await rig.commit(owner, { token });
      mints.push([owner, contract.mint_receipt({ commitment_id, caller: owner.address })]);
    }
    const outcomes = await world.sendTogether(mints);
    expect(new Set(outcomes.map(({ value }) => value.result)).size).toBe(3);
  });
});
