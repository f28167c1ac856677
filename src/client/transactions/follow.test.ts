import { expect, test } from 'vitest';
import { type Fault, nextRequests } from '#testing/fault-proxy.ts';
import { useRig } from '#testing/faulty-rig.ts';
import { holdLedger } from '../sandbox/controls.ts';
import { execute, submit, TransactionError } from './execute.ts';
import { defaultJournal, resume } from './journal.ts';
import { prepare } from './prepare.ts';

const rig = useRig();
const envelopesSent = () =>
  rig.proxy.requests
    .filter(({ method }) => method === 'sendTransaction')
    .map(({ params }) => params.transaction);
const answer = (status: string): Fault => ({ kind: 'answer', result: { status } });
const stopsWith = (sending: Promise<unknown>) =>
  sending.then(
    () => expect.unreachable(),
    (error) => error as TransactionError,
  );

test.for<[string, Fault[]]>([
  ['TRY_AGAIN_LATER', [answer('TRY_AGAIN_LATER'), answer('TRY_AGAIN_LATER')]],
  ['DUPLICATE', [{ kind: 'rewrite', change: (result) => ({ ...result, status: 'DUPLICATE' }) }]],
  ['PENDING, then dropped from the queue', [answer('PENDING')]],
  [
    'HTTP 429 and 503',
    [
      { kind: 'http', status: 429 },
      { kind: 'http', status: 503 },
    ],
  ],
  ['a request that never arrives', [{ kind: 'drop' }]],
  ['a lost reply', [{ kind: 'lose-reply' }]],
  ['a time-out', [{ kind: 'hang' }]],
])('after %s, one envelope pays once', async ([, faults]) => {
  const { user1 } = rig.world.accounts;
  const before = await rig.tipsReceived();
  rig.proxy.inject(nextRequests('sendTransaction', ...faults));
  const { record } = await execute(rig.chain, user1, rig.tip(user1, 7n));
  expect(new Set(envelopesSent())).toEqual(new Set([record.envelope]));
  expect(await rig.tipsReceived()).toBe(before + 7n);
});

test('a success is not called a bad sequence while the server’s history lags', async () => {
  const { user1 } = rig.world.accounts;
  const stale = { ...(await rig.chain.rpc.getHealth()), status: 'NOT_FOUND' };
  const loseFirstReply = nextRequests('sendTransaction', { kind: 'lose-reply' });
  rig.proxy.inject((request) =>
    request.method === 'getTransaction' && envelopesSent().length < 3
      ? { kind: 'answer', result: stale }
      : loseFirstReply(request),
  );
  const { record } = await execute(rig.chain, user1, rig.tip(user1, 1n));
  expect(record.status).toBe('confirmed');
  expect(envelopesSent()).toEqual([record.envelope, record.envelope, record.envelope]);
});

test('it expires only once a ledger is past its time bound, and then pays nothing', async () => {
  const { user1 } = rig.world.accounts;
  const before = await rig.tipsReceived();
  rig.proxy.inject(({ method }) => {
    if (method !== 'sendTransaction') return undefined;
    if (envelopesSent().length === 3) void rig.world.skip(301);
    return answer('TRY_AGAIN_LATER');
  });
  const error = await stopsWith(execute(rig.chain, user1, rig.tip(user1, 1n)));
  expect(error.record).toMatchObject({ status: 'expired', changes: [] });
  expect(envelopesSent().length).toBeGreaterThanOrEqual(3);
  expect(await rig.tipsReceived()).toBe(before);
});

test('an outage leaves it unknown, and a later run finds that it succeeded', async () => {
  const { user1 } = rig.world.accounts;
  rig.proxy.inject(({ method }) =>
    method === 'getTransaction' ? { kind: 'http', status: 503 } : undefined,
  );
  const error = await stopsWith(execute(rig.chain, user1, rig.tip(user1, 9n), { patienceMs: 100 }));
  expect(error.record.status).toBe('unknown');

  rig.proxy.inject();
  const [outcome] = await resume(rig.chain, defaultJournal(rig.chain), user1.address);
  expect(outcome!.record).toMatchObject({
    hash: error.record.hash,
    status: 'confirmed',
    changes: [{ amount: -9n }],
  });
});

test('past the server’s retention, a used sequence stays unknown and an unused one is expired', async () => {
  const { user1, user2 } = rig.world.accounts;
  const leave = (user: typeof user1, fault: Fault) => {
    rig.proxy.inject(({ method }) => {
      if (method === 'getTransaction') return { kind: 'drop' };
      return method === 'sendTransaction' ? fault : undefined;
    });
    return stopsWith(execute(rig.chain, user, rig.tip(user, 1n), { patienceMs: 50 }));
  };
  await leave(user1, { kind: 'lose-reply' });
  await leave(user2, { kind: 'drop' });
  rig.proxy.inject();
  await rig.world.skip(8 * 86_400);
  const statusOf = async ({ address }: typeof user1) =>
    (await resume(rig.chain, defaultJournal(rig.chain), address))[0]!.record.status;
  expect([await statusOf(user1), await statusOf(user2)]).toEqual(['unknown', 'expired']);
});

test('a sequence taken by another transaction fails it, and nothing is charged', async () => {
  const { user1 } = rig.world.accounts;
  const prepared = await prepare(rig.chain, user1.address, rig.tip(user1, 1n));
  await rig.world.send(user1, rig.tip(user1, 2n));
  const outcome = await submit(rig.chain, user1, prepared);
  expect(outcome).toMatchObject({
    canRebuild: true,
    record: { status: 'failed', error: { details: 'txBadSeq' } },
  });
  expect(outcome.record.applied).toBeUndefined();
});

test('an account’s transactions queue', async () => {
  const { user1 } = rig.world.accounts;
  const all = await Promise.all(
    [1n, 2n, 3n].map((amount) =>
      execute(rig.chain, user1, rig.tip(user1, amount), { maxAttempts: 1 }),
    ),
  );
  const first = all[0]!.record.sequence;
  expect(all.map(({ record }) => record.sequence)).toEqual([first, first + 1n, first + 2n]);
});

test('of two pools created in one ledger, the second is rebuilt and reviewed again', async () => {
  const { chain, world } = rig;
  const { user1, user2 } = world.accounts;
  const call = chain.markets.create_pool({
    end_time: (await world.now()) + 3600n,
    token: world.tokens.XLM,
    description: 'Will it collide?',
    metadata_url: '',
  });
  const reasons: (string | undefined)[] = [];
  await holdLedger(world.chain, true);
  const creating = Promise.all(
    [user1, user2].map((user) =>
      execute(
        chain,
        user,
        { title: 'Create', call },
        { review: async (_, reason) => void reasons.push(reason) },
      ),
    ),
  );
  await expect.poll(() => new Set(envelopesSent()).size, { timeout: 60_000 }).toBe(2);
  await holdLedger(world.chain, false);
  expect(new Set((await creating).map(({ result }) => result))).toEqual(new Set([0n, 1n]));
  expect(reasons).toEqual([undefined, undefined, 'Someone else changed the same data first.']);
});

test('a review left open past the time bound is rebuilt before anything is signed', async () => {
  const { user1 } = rig.world.accounts;
  const reasons: (string | undefined)[] = [];
  await execute(rig.chain, user1, rig.tip(user1, 1n), {
    async review(_, reason) {
      if (reasons.push(reason) === 1) await rig.world.skip(280);
    },
  });
  expect(reasons).toEqual([undefined, 'The review was open for too long.']);
  expect(envelopesSent()).toHaveLength(1);
});

test('a success whose XDR cannot be decoded is still a success', async () => {
  const { user1 } = rig.world.accounts;
  const garble = (result: object) => ({
    ...result,
    resultMetaXdr: 'AAAAYw==',
    events: { contractEventsXdr: [['AAAAYw==']] },
  });
  rig.proxy.inject(({ method }) =>
    method === 'getTransaction' ? { kind: 'rewrite', change: garble } : undefined,
  );
  const { record } = await execute(rig.chain, user1, rig.tip(user1, 4n));
  expect(record).toMatchObject({ status: 'confirmed', changes: [{ amount: -4n }] });
});
