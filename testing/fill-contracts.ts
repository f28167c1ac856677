import type { Signer } from '#client/transactions/signer.ts';
import type { World } from './world.ts';

export const XLM = 10_000_000n;

export interface Filled {
  creator: string;
  poolId: bigint;
  commitmentId: string;
}

/**
 * Leaves money in every contract, all of it ready to be taken out once a day has passed. `owner`
 * has 3 keys of @lighthouse, the winning 60 of a 100 XLM pool, and a commitment of 200 XLM with 20
 * of it in the vault. The creator, user2, has earnings and a tip.
 */
export async function fillContracts(world: World, owner: Signer): Promise<Filled> {
  const { keys, markets, commitments, donations } = world.chain;
  const { user2, user3, operator, allocator } = world.accounts;
  const token = world.tokens.XLM;
  const creator = user2.address;
  await world.send(user2, keys.register_creator({ creator, handle: 'lighthouse' }));
  await world.send(
    owner,
    keys.buy_keys({ creator, buyer: owner.address, quantity: 3, max_total: 10n * XLM }),
  );
  await world.send(
    user3,
    donations.donate({ donor: user3.address, recipient: creator, token, amount: 5n * XLM }),
  );

  const end_time = (await world.now()) + 3600n;
  const description = 'Will the lamp be lit tonight?';
  const { result: pool_id } = await world.send(
    user3,
    markets.create_pool({ end_time, token, description, metadata_url: '' }),
  );
  await world.send(
    owner,
    markets.place_prediction({ user: owner.address, pool_id, amount: 60n * XLM, outcome: 1 }),
  );
  await world.send(
    user3,
    markets.place_prediction({ user: user3.address, pool_id, amount: 40n * XLM, outcome: 0 }),
  );
  await world.skipTo(end_time);
  await world.send(
    operator,
    markets.resolve_pool({ operator: operator.address, pool_id, outcome: 1 }),
  );

  const rules = {
    duration_days: 1,
    max_loss_percent: 10,
    commitment_type: 'safe',
    early_exit_penalty: 5,
    min_fee_threshold: 0n,
  };
  const { result: commitment_id } = await world.send(
    owner,
    commitments.create_commitment({
      owner: owner.address,
      amount: 200n * XLM,
      asset_address: token,
      rules,
    }),
  );
  await world.send(
    allocator,
    commitments.allocate({
      caller: allocator.address,
      commitment_id,
      target_pool: world.config.vaults.XLM,
      amount: 20n * XLM,
    }),
  );
  return { creator, poolId: pool_id, commitmentId: commitment_id };
}
