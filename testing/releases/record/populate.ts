// Leaves a record of every kind in every contract, and money in each that can hold any.
import { Role } from '#client/access/roles.ts';
import { tokenAt } from '#client/tokens/tokens.ts';
import type { Signer } from '#client/transactions/signer.ts';
import { postPrice, skipToPeriod } from '#testing/feeds.ts';
import { XLM } from '#testing/fill-contracts.ts';
import type { World } from '#testing/world.ts';
import { makePools } from './pools.ts';

const DAY = 24 * 3600;
/** Far past what 64 bits can hold. */
const HUGE = 10n ** 31n;

async function tradeKeys(world: World): Promise<void> {
  const { keys } = world.chain;
  const { operator, user1, user2, user3 } = world.accounts;
  const max_total = 1000n * XLM;
  const buy = (buyer: Signer, { address: creator }: Signer, quantity: number): Promise<unknown> =>
    world.send(buyer, keys.buy_keys({ creator, buyer: buyer.address, quantity, max_total }));
  const sell = (seller: Signer, { address: creator }: Signer, quantity: number): Promise<unknown> =>
    world.send(
      seller,
      keys.sell_keys({ creator, seller: seller.address, quantity, min_total: 0n }),
    );

  await world.send(user2, keys.register_creator({ creator: user2.address, handle: 'lighthouse' }));
  const profile = { name: 'Fyrtårn', bio: 'Keeps the lamp lit.', link: 'https://example.com' };
  await world.send(user2, keys.set_creator_profile({ creator: user2.address, ...profile }));
  for (const [creator, handle, curve] of [
    [user3, 'harbour', 'Quadratic'],
    [operator, 'ferry', 'Flat'],
    [user1, 'buoy', 'Linear'],
  ] as const) {
    const launch = { creator: creator.address, handle, curve, quantity: 2, max_total };
    await world.send(creator, keys.launch_creator(launch));
  }
  for (const creator of [user2, user3, operator]) await buy(user1, creator, 5);
  await buy(user3, user2, 3);
  await sell(user1, user3, 2);
  await sell(user1, user1, 2);
  const payee = { creator: user3.address, recipient: user2.address };
  await world.send(user3, keys.set_creator_fee_recipient(payee));
  await world.send(operator, keys.withdraw_creator_fees({ creator: operator.address }));
}

async function tip(world: World): Promise<void> {
  const { donations } = world.chain;
  const { user1, user2, user3 } = world.accounts;
  const recipient = user2.address;
  for (const token of Object.values(world.tokens)) {
    for (const donor of [user1, user3]) {
      const gift = { donor: donor.address, recipient, token, amount: 3n * XLM };
      await world.send(donor, donations.donate(gift));
    }
  }
  await world.send(user2, donations.withdraw({ recipient, token: world.tokens.BTC }));
}

async function commit(world: World): Promise<void> {
  const { commitments } = world.chain;
  const { admin, allocator, user1, user2 } = world.accounts;
  const { XLM: base, USDC, BTC } = world.tokens;
  const target_pool = world.config.vaults.XLM;

  async function create(owner: Signer, token: string, amount: bigint, days = 30): Promise<string> {
    const rules = {
      duration_days: days,
      max_loss_percent: 25,
      commitment_type: 'balanced',
      early_exit_penalty: 3,
      min_fee_threshold: amount / 1000n,
    };
    const terms = { owner: owner.address, amount, asset_address: token, rules };
    const commitment_id = (await world.send(owner, commitments.create_commitment(terms))).result;
    const share = { caller: allocator.address, commitment_id, target_pool, amount: amount / 5n };
    if (token === base) await world.send(allocator, commitments.allocate(share));
    return commitment_id;
  }

  await create(user1, base, 200n * XLM);
  await create(user1, USDC, 50n * XLM, 1);
  await create(user1, BTC, HUGE / 7n);
  const settled = await create(user2, base, 30n * XLM, 1);
  const left = await create(user2, base, 40n * XLM);
  const uncollected = await create(user1, base, 70n * XLM);
  const vaultYield = { from: admin.address, to: target_pool, amount: 11n * XLM };
  await world.send(admin, tokenAt(base).transfer(vaultYield));
  await world.send(user2, commitments.early_exit({ commitment_id: left, caller: user2.address }));
  const withoutVaults = { commitment_id: uncollected, caller: user1.address };
  await world.send(user1, commitments.close_without_vaults(withoutVaults));
  await world.skip(DAY);
  await world.send(user2, commitments.settle({ commitment_id: settled }));
}

async function postPrices(world: World): Promise<void> {
  const { BTC_USDT, XLM_USDT } = world.config.oracles;
  for (const step of [0n, 1n, 2n]) {
    await skipToPeriod(world);
    await postPrice(world, BTC_USDT, (59_000n + step) * 10n ** 8n);
    await postPrice(world, XLM_USDT, 25_000_000n - step);
  }
}

async function govern(world: World): Promise<void> {
  const { access, keys, markets } = world.chain;
  const { admin: signer, treasury, user3 } = world.accounts;
  const admin = signer.address;
  const role = { admin, user: treasury.address, role: Role.Operator };
  for (const call of [
    access.assign_role(role),
    access.assign_role({ ...role, role: Role.Allocator }),
    access.revoke_role(role),
    access.propose_admin({ admin, new_admin: user3.address }),
    // So that the terms of the money inside differ from those for new money.
    keys.set_key_price({ admin, price: 2n * XLM }),
    markets.set_fee_bps({ admin, fee_bps: 250 }),
  ]) {
    await world.send(signer, call);
  }
}

export async function populate(world: World): Promise<void> {
  const { user1, user3 } = world.accounts;
  for (const { address } of [user1, user3]) await world.mint(world.tokens.BTC, address, HUGE);
  for (const part of [tradeKeys, tip, commit, postPrices, makePools, govern]) await part(world);
}
