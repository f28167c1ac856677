import { StrKey } from '@stellar/stellar-sdk/base';
import { expect, test } from 'vitest';
import { timeOut, usesIndex } from '#sandbox/rough/behaviours.ts';
import { nextRequests, stuckNode } from '#testing/fault-proxy.ts';
import { useRig } from '#testing/faulty-rig.ts';
import type { ChainEvent } from './decode.ts';
import { LedgerWatcher } from './watch.ts';

const rig = useRig();

async function startWatching() {
  const seen = { events: [] as ChainEvent[], gaps: 0 };
  const watcher = new LedgerWatcher(rig.chain, {
    onEvents: (events) => seen.events.push(...events),
    onGap: () => seen.gaps++,
    onState: () => {},
  });
  await watcher.poll();
  await watcher.poll();
  seen.events.length = 0;
  rig.proxy.requests.length = 0;
  return { watcher, seen };
}

const tip = (amount: bigint) =>
  rig.world.send(rig.world.accounts.user1, rig.tip(rig.world.accounts.user1, amount));

test('one request a poll, which can use an index, brings each event once, the account’s token events included', async () => {
  const { watcher, seen } = await startWatching();
  watcher.account = rig.world.accounts.user1.address;
  await tip(5n);
  await watcher.poll();
  await watcher.poll();
  expect(rig.proxy.requests.map(({ method }) => method)).toEqual(['getEvents', 'getEvents']);
  expect(rig.proxy.requests.filter(({ params }) => !usesIndex(params))).toEqual([]);
  expect(seen.events.filter(({ contract }) => contract === 'donations')).toMatchObject([
    { name: 'DonatedEvent', data: { amount: 5n } },
  ]);
  expect(seen.events).toContainEqual(expect.objectContaining({ address: rig.world.tokens.XLM }));
  expect(seen.gaps).toBe(0);
});

test('an event that cannot be decoded keeps its contract and hides no other', async () => {
  const { watcher, seen } = await startWatching();
  await tip(1n);
  await tip(2n);
  const change = (result) => ((result.events[0].value = 'AAAAYw=='), result);
  rig.proxy.inject(nextRequests('getEvents', { kind: 'rewrite', change }));
  expect(await watcher.poll()).toBe('live');
  expect(seen.events).toMatchObject([
    { contract: 'donations', name: undefined },
    { data: { amount: 2n } },
  ]);
});

test('after an outage it carries on from where it was', async () => {
  const { watcher, seen } = await startWatching();
  rig.proxy.inject(() => ({ kind: 'http', status: 503 }));
  expect(await watcher.poll()).toBe('down');
  await tip(3n);
  rig.proxy.inject();
  expect(await watcher.poll()).toBe('live');
  expect(seen).toMatchObject({ events: [{ data: { amount: 3n } }], gaps: 1 });
});

test.for([1, 30])(
  'after %i days it starts again at the latest ledger and reports the gap',
  async (days) => {
    const { watcher, seen } = await startWatching();
    await rig.world.skip(days * 86_400);
    expect(await watcher.poll()).toBe('live');
    expect(seen.gaps).toBe(1);
    await tip(4n);
    await watcher.poll();
    expect(seen.events).toMatchObject([{ data: { amount: 4n } }]);
  },
);

test('after ten hours away it asks for no event of that time', async () => {
  const { watcher, seen } = await startWatching();
  watcher.account = rig.world.accounts.user1.address;
  await rig.world.skip(10 * 3600);
  expect(await watcher.poll(true)).toBe('live');
  expect(rig.proxy.requests.map(({ method }) => method)).toEqual(['getHealth']);
  expect(seen.gaps).toBe(1);
});

test('a scan that the server cannot finish is given up for the latest ledger', async () => {
  const { watcher, seen } = await startWatching();
  await rig.world.skip(10 * 3600);
  rig.proxy.inject(({ method }) => (method === 'getEvents' ? timeOut : undefined));
  expect([await watcher.poll(), await watcher.poll()]).toEqual(['down', 'live']);
  expect(seen.gaps).toBeGreaterThan(0);
});

test('a node that has yet to reach the cursor costs no event and no refresh', async () => {
  const stuck = await stuckNode(rig.world.sandbox);
  await tip(1n);
  const { watcher, seen } = await startWatching();
  await tip(6n);
  rig.proxy.inject(nextRequests('getEvents', stuck, stuck));
  expect(await watcher.poll()).toBe('live');
  expect(seen).toMatchObject({ events: [{ data: { amount: 6n } }], gaps: 0 });
});

test('with too many tokens for one request, answers from different ledgers lose and repeat nothing', async () => {
  const { watcher, seen } = await startWatching();
  watcher.account = rig.world.accounts.user1.address;
  const { tokens } = rig.chain.config;
  const more = Array.from({ length: 20 }, (_, n) => [
    `T${n}`,
    StrKey.encodeContract(Buffer.alloc(32, n)),
  ]);
  rig.chain.config.tokens = { ...tokens, ...Object.fromEntries(more) };
  const stuck = await stuckNode(rig.world.sandbox);
  await tip(7n);
  rig.proxy.inject(({ params }) => (params.filters[0].topics ? stuck : undefined));
  await watcher.poll();
  rig.proxy.inject();
  await watcher.poll();
  expect(seen.events.filter(({ name }) => name)).toMatchObject([{ data: { amount: 7n } }]);
  expect(rig.proxy.requests).toHaveLength(4);
  expect(new Set(seen.events.map(({ id }) => id)).size).toBe(seen.events.length);
});

test('an event counts whatever its deprecated flag says', async () => {
  const { watcher, seen } = await startWatching();
  await tip(8n);
  const unflag = (event) => ({ ...event, inSuccessfulContractCall: false });
  const change = (result) => ({ ...result, events: result.events.map(unflag) });
  rig.proxy.inject(nextRequests('getEvents', { kind: 'rewrite', change }));
  await watcher.poll();
  expect(seen.events).toMatchObject([{ data: { amount: 8n } }]);
});

test.for([
  ['behind', -100],
  ['reset', 100],
] as const)(
  'a lower ledger number reads as %s when its time moved by %i s',
  async ([expected, seconds]) => {
    const { watcher } = await startWatching();
    const health = await rig.chain.rpc.getHealth();
    const result = {
      ...health,
      latestLedger: health.latestLedger - 20,
      latestLedgerCloseTime: health.latestLedgerCloseTime + seconds,
    };
    rig.proxy.inject(({ method }) =>
      method === 'getHealth'
        ? { kind: 'answer', result }
        : { kind: 'rpc-error', code: -32600, message: 'out of range' },
    );
    expect(await watcher.poll()).toBe(expected);
  },
);
