import { expect, onTestFinished, test } from 'vitest';
import { startWorld } from '#testing/world.ts';
import { readLifetime, restoreIntent } from '../ledger/lifetimes.ts';
import { marketParams } from '../markets/params.ts';

test('a call that needs more archived code than it can restore is refused before signing', async () => {
  const world = await startWorld();
  onTestFinished(() => world.stop());
  const { keys, markets } = world.chain;
  const { user1, user2 } = world.accounts;
  const [user, creator] = [user1.address, user2.address];
  await world.send(user2, keys.register_creator({ creator, handle: 'lighthouse' }));
  await world.send(
    user1,
    keys.buy_keys({ creator, buyer: user, quantity: 1, max_total: 10n ** 8n }),
  );
  const params = marketParams({
    description: 'Will the lamp be lit?',
    end_time: (await world.now()) + 500n * 86_400n,
    token: world.tokens.XLM,
    holders_only: true,
  });
  const { result: pool_id } = await world.send(user2, markets.create_market({ creator, params }));
  await world.skip(400 * 86_400);

  // A stake in a pool for holders runs the code of both contracts.
  const call = markets.place_prediction({ user, pool_id, amount: 5n, outcome: 1 });
  const stake = { title: 'Stake', call, spends: [{ token: world.tokens.XLM, maxAmount: 5n }] };
  await expect(world.prepare(user1, stake)).rejects.toThrow(
    'more archived data than one transaction can restore',
  );

  const archived = await readLifetime(world.chain, { name: 'keys', address: keys.address });
  await world.send(user1, restoreIntent(archived));
  await world.send(user1, stake);
  expect(await world.read(markets.get_owed({ token: world.tokens.XLM }))).toBe(5n);
});
