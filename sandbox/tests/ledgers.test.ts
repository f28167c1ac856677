import { afterEach, expect, test } from 'vitest';
import { day, oneXlm, signed, startFixture, transfer, xlm } from './fixture.ts';

let net;
afterEach(() => net.stop());

const payment = async (from, amount = oneXlm, options?) =>
  signed(await net.prepare(from, transfer(from, from.publicKey(), amount), options), from);
const latest = async () => {
  const { latestLedger, latestLedgerCloseTime } = (await net.call('getHealth')).result;
  return { sequence: latestLedger, time: Number(latestLedgerCloseTime) };
};

test('held transactions wait, one an account, then share a ledger in order of arrival', async () => {
  net = await startFixture();
  const [alice, bob] = [await net.newAccount(), await net.newAccount()];
  const [first, second, rival] = [await payment(bob), await payment(alice), await payment(bob, 1n)];
  await net.call('sandbox_holdLedger', { hold: true });

  const sent = [];
  for (const transaction of [first, second, first, rival]) {
    sent.push(await net.server.sendTransaction(transaction));
  }
  expect(sent.map(({ status }) => status)).toEqual([
    'PENDING',
    'PENDING',
    'DUPLICATE',
    'TRY_AGAIN_LATER',
  ]);
  expect(sent[0].hash).toBe(Buffer.from(first.hash()).toString('hex'));
  expect((await net.server.getTransaction(sent[0].hash)).status).toBe('NOT_FOUND');

  const { latestLedger: ledger } = (await net.call('sandbox_holdLedger', { hold: false })).result;
  for (const [index, { hash }] of sent.slice(0, 2).entries()) {
    const expected = { status: 'SUCCESS', ledger, applicationOrder: index + 1 };
    expect(await net.server.getTransaction(hash)).toMatchObject(expected);
  }
});

test('a waiting transaction is dropped once its time bound passes', async () => {
  net = await startFixture();
  const alice = await net.newAccount();
  const timebounds = { minTime: 0, maxTime: (await latest()).time + 300 };
  await net.call('sandbox_holdLedger', { hold: true });
  const { hash } = await net.server.sendTransaction(await payment(alice, 1n, { timebounds }));
  await net.call('sandbox_advanceTime', { seconds: 301 });
  await net.call('sandbox_holdLedger', { hold: false });

  expect((await net.server.getTransaction(hash)).status).toBe('NOT_FOUND');
  expect((await net.apply(await payment(alice))).status).toBe('SUCCESS');
});

test('skipping time moves the clock, and the ledger by one for every 5 seconds', async () => {
  net = await startFixture({ now: () => 1_800_000_000_000 });
  await net.call('sandbox_advanceTime', { seconds: 1000 * day });
  expect(await latest()).toEqual({ sequence: 17_280_001, time: 1_800_000_000 + 1000 * day });
  expect((await net.server.getHealth()).oldestLedger).toBe(17_280_001 - 120_959);
  for (const seconds of [-1, 1.5, '5', 2 ** 53]) {
    expect((await net.call('sandbox_advanceTime', { seconds })).error.code).toBe(-32602);
  }
});

test('an idle network catches up with the wall clock, and never goes back with it', async () => {
  let now = 1_800_000_000_000;
  net = await startFixture({ now: () => now });
  const alice = await net.newAccount();
  now += 3_600_000;
  const { time } = await latest();
  expect(time).toBe(1_800_003_600);

  now -= 600_000;
  const timebounds = { minTime: time, maxTime: time + 300 };
  expect(Number((await net.apply(await payment(alice, 1n, { timebounds }))).createdAt)).toBe(time);
});

test('with a close time, ledgers close by themselves', async () => {
  net = await startFixture({ closeMs: 20 });
  const alice = await net.newAccount();
  const transaction = signed(await net.prepare(alice, transfer(alice, xlm, 1n)), alice);
  const { hash } = await net.server.sendTransaction(transaction);
  const patience = { timeout: 60_000 };
  await expect
    .poll(async () => (await net.server.getTransaction(hash)).status, patience)
    .toBe('SUCCESS');
  const { sequence } = await latest();
  await expect.poll(async () => (await latest()).sequence, patience).toBeGreaterThan(sequence);
});
