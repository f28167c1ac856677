// One account's history, exported on a device that signed little of it.
import Papa from 'papaparse';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createChain } from '#client/chain.ts';
import type { Config } from '#client/config.ts';
import type { Subject } from '#client/generated/access.ts';
import { marketParams } from '#client/markets/params.ts';
import type { TransactionRecord } from '#client/transactions/records.ts';
import { XLM } from '#testing/fill-contracts.ts';
import { startTestIndexer } from '#testing/indexer-rig.ts';
import { startWorld } from '#testing/world.ts';
import { exportActivity } from './export.ts';

const QUESTIONS = ['=Who wins the regatta?', 'Who rows stroke?'];
let world, user, creator, stakeRecord, tipRecord;

const titled = (record: TransactionRecord, title: string): TransactionRecord => ({
  ...record,
  intent: { ...record.intent, title },
});

async function exported(config: Config, records: TransactionRecord[], { address } = user) {
  const { csv, shortfall } = await exportActivity(createChain(config), address, records);
  const options = { header: true, skipEmptyLines: true } as const;
  return { csv, shortfall, rows: Papa.parse<Record<string, string>>(csv, options).data };
}

beforeAll(async () => {
  world = await startWorld();
  const { keys, markets, donations } = world.chain;
  const { operator } = world.accounts;
  const token = world.tokens.XLM;
  [user, creator] = [await world.newAccount(), await world.newAccount()];
  await world.send(creator, keys.register_creator({ creator: creator.address, handle: 'oars' }));
  const order = { creator: creator.address, buyer: user.address, quantity: 2, max_total: 9n * XLM };
  await world.send(user, keys.buy_keys(order));
  const tip = { donor: user.address, recipient: creator.address, token, amount: 5n * XLM };
  tipRecord = titled((await world.send(user, donations.donate(tip))).record, 'Tip 5 XLM to @oars');
  await world.send(creator, donations.withdraw({ recipient: creator.address, token }));

  const end_time = (await world.now()) + 3600n;
  for (const description of QUESTIONS) {
    const params = marketParams({ description, token, end_time, outcomes: ['Thames', 'Tideway'] });
    const call = markets.create_market({ creator: operator.address, params });
    const { result: pool_id } = await world.send(operator, call);
    const stake = { user: user.address, pool_id, amount: 10n * XLM, outcome: 0 };
    const { record } = await world.send(user, markets.place_prediction(stake));
    stakeRecord ??= titled(record, 'Stake 10 XLM in pool 0 on “Thames”');
  }
  for (const pool_id of [0n, 1n])
    await world.send(operator, markets.cancel_pool({ caller: operator.address, pool_id }));
  await world.send(user, markets.claim_many({ user: user.address, pool_ids: [1n, 0n] }));
});
afterAll(() => world.stop());

test('a second device gets every payment once, with its question', async () => {
  const { config } = await startTestIndexer(world.config);
  const { rows, shortfall } = await exported(config, [stakeRecord]);
  expect(shortfall).toBeUndefined();
  expect(rows.map((row) => [row.Description, row.Sent, row.Received, row.Question])).toEqual([
    ['Claim from pools 1, 0', '', '20', QUESTIONS.toReversed().join('\n')],
    ['Stake 10 XLM in pool 1 on “Thames”', '10', '', QUESTIONS[1]],
    ['Stake 10 XLM in pool 0 on “Thames”', '10', '', `'${QUESTIONS[0]}`],
    ['Tip 5 XLM to @oars', '5', '', ''],
    ['Buy 2 keys of @oars', '2.205', '', ''],
  ]);
  expect(rows.filter((row) => row['Network fee (XLM)'])).toMatchObject([
    { Hash: stakeRecord.hash },
  ]);

  const theirs = await exported(config, [], creator);
  expect(theirs.rows.map((row) => [row.Description, row.Received])).toEqual([
    ['Withdraw tips', '5'],
    [expect.stringMatching(/^Tipped 5 XLM by G/), ''],
    ['Launch @oars', ''],
  ]);
});

test('without the indexer the file says what it may lack, and a failure has its question', async () => {
  const failed = { ...stakeRecord, hash: 'ff', status: 'failed', changes: [] };
  const { rows, shortfall } = await exported({ ...world.config, indexerUrl: undefined }, [failed]);
  expect(shortfall).toContain('may lack what was signed elsewhere');
  expect(rows.find((row) => row.Hash === 'ff')).toMatchObject({
    Status: 'failed',
    Question: `'${QUESTIONS[0]}`,
  });
});

test('hidden text stays hidden, in a record’s own title too', async () => {
  const { operator } = world.accounts;
  const subjects: Subject[] = [
    { tag: 'Pool', values: [0n] },
    { tag: 'Pool', values: [1n] },
    { tag: 'Creator', values: [creator.address] },
  ];
  for (const subject of subjects) {
    const hiding = { operator: operator.address, subject, hidden: true };
    await world.send(operator, world.chain.access.set_hidden(hiding));
  }
  const { config } = await startTestIndexer(world.config);
  const { csv, rows } = await exported(config, [stakeRecord, tipRecord]);
  expect(rows).toHaveLength(5);
  expect(csv).toContain('Stake 10 XLM in pool 0,');
  expect(csv).toContain('Hidden pool 0');
  expect(csv).not.toMatch(/regatta|stroke|Thames|oars/);
});
