import { expect, onTestFinished, test } from 'vitest';
import { startFaultProxy } from '#testing/fault-proxy.ts';
import { startWorld } from '#testing/world.ts';
import { createChain } from '../chain.ts';
import { RpcError } from '../errors/errors.ts';
import { readSoundTokens } from './sound-tokens.ts';

test('a broken token is left out, but an outage is not taken for one', async () => {
  const world = await startWorld();
  const proxy = await startFaultProxy(world.config.rpcUrl);
  onTestFinished(() => proxy.stop().then(() => world.stop()));
  const chain = createChain({ ...world.config, rpcUrl: proxy.url });
  const { USDC, BTC } = world.tokens;

  const tokens = await readSoundTokens(chain, [USDC, chain.markets.address, USDC]);
  expect([...tokens].map(([address, { symbol }]) => [address, symbol])).toEqual([[USDC, 'USDC']]);

  proxy.inject(() => ({ kind: 'drop' }));
  await expect(readSoundTokens(chain, [USDC, BTC])).rejects.toThrow(RpcError);
});
