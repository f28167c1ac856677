import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { day, startFixture, transfer, xlm } from './fixture.ts';

const start = 1_800_000_000;
const clockAt = (seconds) => () => seconds * 1000;
let alice, hash, snapshot, past;

const readPast = (net) =>
  Promise.all([
    net.call('getTransaction', { hash }),
    net.call('getEvents', { startLedger: 1 }),
    net.call('getLedgers', { startLedger: 1 }),
    net.balance(alice),
  ]);
const timeOf = async (net) => Number((await net.call('getHealth')).result.latestLedgerCloseTime);

async function restore(now) {
  const net = await startFixture({ snapshot, now });
  onTestFinished(() => net.stop());
  return net;
}

beforeAll(async () => {
  const net = await startFixture({ now: clockAt(start) });
  alice = await net.newAccount();
  hash = (await net.send(alice, transfer(alice, xlm, 7n))).txHash;
  await net.call('sandbox_advanceTime', { seconds: 60 });
  past = await readPast(net);
  snapshot = structuredClone(net.sandbox.snapshot());
  await net.stop();
});

test('each network from a snapshot has the same past, and a future of its own', async () => {
  const one = await restore(clockAt(start));
  expect(await readPast(one)).toEqual(past);
  await one.send(alice, transfer(alice, xlm, 1n));
  expect(await one.balance(alice)).toBeLessThan(past[3]);
  expect(await readPast(await restore(clockAt(start)))).toEqual(past);
});

test('time goes on from the snapshot or the wall clock, whichever is later', async () => {
  expect(await timeOf(await restore(clockAt(start + day)))).toBe(start + day);
  expect(await timeOf(await restore(clockAt(start + 61)))).toBe(start + 61);

  let now = start;
  const ahead = await restore(() => now * 1000);
  now += 10;
  expect(await timeOf(ahead)).toBe(start + 70);
});
