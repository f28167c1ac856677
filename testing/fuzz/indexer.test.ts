import * as fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { createPoolIntent } from '#client/markets/intents.ts';
import { marketParams } from '#client/markets/params.ts';
import { startSandboxIndexer } from '#services/indexer/sandbox-indexer.ts';
import { silentLogger } from '#services/logger.ts';
import { startWorld } from '../world.ts';
import { runs, textNear } from './inputs.ts';

test('any request to the indexer gets an answer, or a refusal that names its cause', async () => {
  const world = await startWorld();
  onTestFinished(() => world.stop());
  const { user1 } = world.accounts;
  const who = user1.address;
  const end_time = (await world.now()) + 86_400n;
  const draft = { description: 'Will it rain?', category: 'weather', tags: ['rain'], end_time };
  const params = marketParams({ ...draft, token: world.tokens.XLM });
  await world.send(user1, createPoolIntent(world.chain, { creator: who, params }));
  // With a time between ledgers, it answers without asking RPC each time.
  const indexer = startSandboxIndexer({ ...world.config, ledgerCloseMs: 5000 }, silentLogger);
  onTestFinished(() => indexer.stop());
  await indexer.refresh();

  const samples = [
    'pools?search=will it rain&sort=volume&limit=10',
    'pools?tag=rain&category=weather&status=Active&offset=0',
    'pools?sort=pressing&closesAfter=1&closesBefore=9999999999',
    'creators?search=night&sort=price&limit=5',
    `holders?creator=${who}`,
    'rankings?by=winRate&period=week&minBets=1',
    `commitments?owner=${who}`,
    `events?feed=account/${who}&offset=1`,
    'series?feed=stakes/0&since=1',
  ];
  const statuses = new Set();
  await fc.assert(
    fc.asyncProperty(textNear(samples), async (path) => {
      const response = await indexer.fetch(new Request(`http://indexer.example/v1/${path}`));
      statuses.add(response.status);
      expect(await response.json()).toHaveProperty(response.ok ? 'data' : 'error');
      expect(response.status).toBeOneOf([200, 400, 404]);
    }),
    runs(500),
  );
  expect(statuses.size).toBe(3);
});
