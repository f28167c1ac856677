// One pool is held in each state, and every change is simulated on each, by every kind of caller.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { decodeDiagnostics, simulate } from '#client/calls/read.ts';
import { decodeBody } from '#client/events/decode.ts';
import { mayCancel, stageOf } from '#client/markets/lifecycle.ts';
import { DAY, HOUR } from '#client/markets/limits.ts';
import { startWorld } from '#testing/world.ts';
import { frozenClock, poolsIn, verdict } from './pools.ts';

// Each timed state is one second short of the next, or has only just begun.
const STATES = {
  active: ['Active', 'open'],
  ended: ['Ended', 'awaitingOperator'],
  overdue: ['Ended', 'awaitingOperator'],
  abandoned: ['Ended', 'awaitingOperator'],
  proposed: ['Ended', 'proposed'],
  undisputed: ['Ended', 'undisputed'],
  disputed: ['Disputed', 'disputed'],
  undecided: ['Disputed', 'disputed'],
  resolved: ['Resolved', 'resolved'],
  cancelled: ['Cancelled', 'cancelled'],
  archived: ['Closed', 'resolved'],
};
const ENDED = ['ended', 'overdue', 'abandoned'];
const DISPUTED = ['disputed', 'undecided'];
const FINAL = ['resolved', 'cancelled', 'archived'];

let world, pools, markets, callers;
const ids = {};

beforeAll(async () => {
  world = await startWorld(frozenClock);
  pools = poolsIn(world);
  markets = world.chain.markets;
  const { admin, operator, user1: participant, user2: stranger } = world.accounts;
  callers = { admin, operator, participant, stranger };

  const start = await world.now();
  const now = start + 8n * DAY;
  const endTimes = {
    active: now + 1n,
    cancelled: now + 1n,
    ended: now,
    overdue: now - 7n * DAY + 1n,
    abandoned: now - 7n * DAY,
  };
  for (const state of Object.keys(STATES)) {
    const end_time = endTimes[state] ?? start + HOUR;
    const isFinalAtOnce = ['ended', 'resolved', 'archived'].includes(state);
    ids[state] = await pools.create({ end_time, dispute_window: isFinalAtOnce ? 0n : 7n * DAY });
    await pools.stake(participant, ids[state], 1, 1000n);
  }
  await world.skipTo(now - 7n * DAY);
  for (const state of ['undisputed', 'undecided', 'resolved', 'archived']) {
    await pools.resolve(ids[state], 0);
  }
  await pools.dispute(participant, ids.undecided);
  await pools.archive(ids.archived);
  await pools.cancel(ids.cancelled);
  await world.skip(1);
  for (const state of ['proposed', 'disputed']) await pools.resolve(ids[state], 0);
  await pools.dispute(participant, ids.disputed);
  await world.skipTo(now);
});
afterAll(() => world.stop());

/** The events that the call would emit, without "Event", or the error that refuses it. */
async function effectOf(call) {
  const simulation = simulate(world.chain, call);
  const refusal = await verdict(simulation);
  if (refusal !== 'allowed') return refusal;
  return decodeDiagnostics((await simulation).events)
    .filter(({ event }) => event.type.name === 'contract')
    .flatMap(
      ({ event }) => decodeBody(world.chain, markets.address, () => event.body.v0).name ?? [],
    )
    .map((name) => name.replace(/Event$/, ''))
    .join(' ');
}

const each = (states, effect) => Object.fromEntries(states.map((state) => [state, effect]));
const always = (effect) => each(Object.keys(STATES), effect);

const CALLS = {
  stake: (user, pool_id) => markets.place_prediction({ user, pool_id, amount: 1n, outcome: 0 }),
  resolve: (operator, pool_id) => markets.resolve_pool({ operator, pool_id, outcome: 1 }),
  resolveByOracle: (_, pool_id) => markets.resolve_by_oracle({ pool_id }),
  dispute: (user, pool_id) => markets.dispute_outcome({ user, pool_id }),
  decide: (admin, pool_id) => markets.settle_dispute({ admin, pool_id, outcome: 1 }),
  finalize: (_, pool_id) => markets.finalize_pool({ pool_id }),
  cancel: (caller, pool_id) => markets.cancel_pool({ caller, pool_id }),
  claim: (user, pool_id) => markets.claim_winnings({ user, pool_id }),
  claimMany: (user, pool_id) => markets.claim_many({ user, pool_ids: [pool_id] }),
  archive: (admin, market_id) => markets.archive_event({ admin, market_id }),
};

const withoutStandingProposal = {
  ...always('NoProposal'),
  ...each(DISPUTED, 'AlreadyDisputed'),
  ...each(FINAL, 'PoolAlreadyResolved'),
};
const disputing = { ...withoutStandingProposal, undisputed: 'DisputeWindowClosed' };
const cancelling = {
  ...always('Unauthorized'),
  ...each(['abandoned', 'undecided'], 'PoolCancelled'),
  ...each(FINAL, 'PoolAlreadyResolved'),
};
const claiming = {
  ...always('PoolNotResolved'),
  undisputed: 'PoolResolved WinningsClaimed',
  ...each(FINAL, 'WinningsClaimed'),
};

const RULES = [
  [
    'stake',
    ['stranger'],
    {
      ...always('PredictionTooLate'),
      active: 'PredictionPlaced',
      cancelled: 'PoolAlreadyResolved',
    },
  ],
  [
    'resolve',
    ['operator'],
    {
      ...always('PoolAlreadyResolved'),
      active: 'ResolutionError',
      ...each(ENDED, 'OutcomeProposed'),
      ended: 'PoolResolved',
    },
  ],
  ['resolve', ['admin', 'participant'], always('Unauthorized')],
  [
    'resolveByOracle',
    ['stranger'],
    { ...always('PoolAlreadyResolved'), ...each(['active', ...ENDED], 'ResolutionError') },
  ],
  ['dispute', ['participant'], { ...disputing, proposed: 'OutcomeDisputed' }],
  ['dispute', ['stranger'], { ...disputing, proposed: 'NotAParticipant' }],
  [
    'decide',
    ['admin'],
    { ...always('NotDisputed'), ...each(DISPUTED, 'DisputeSettled PoolResolved') },
  ],
  ['decide', ['operator', 'participant'], always('Unauthorized')],
  [
    'finalize',
    ['stranger'],
    { ...withoutStandingProposal, proposed: 'ResolutionError', undisputed: 'PoolResolved' },
  ],
  ['cancel', ['stranger', 'participant'], cancelling],
  ['cancel', ['operator'], { ...cancelling, ...each(['active', ...ENDED], 'PoolCancelled') }],
  ['cancel', ['admin'], { ...cancelling, disputed: 'PoolCancelled' }],
  ['claim', ['participant', 'stranger'], claiming],
  ['claimMany', ['participant'], claiming],
  [
    'archive',
    ['admin'],
    { ...always('PoolNotResolved'), ...each(FINAL, 'PoolArchived'), archived: 'AlreadyArchived' },
  ],
  ['archive', ['operator', 'participant'], always('Unauthorized')],
].flatMap(([action, roles, effects]) => roles.map((role) => ({ action, role, effects })));

async function inEveryState(describePool) {
  const entries = Object.entries(ids).map(async ([state, id]) => [state, await describePool(id)]);
  return Object.fromEntries(await Promise.all(entries));
}

const effectsOf = (action, role) =>
  inEveryState((id) => effectOf(CALLS[action](callers[role].address, id)));

test.each(RULES)('$action by $role, from every state', async ({ action, role, effects }) => {
  expect(await effectsOf(action, role)).toEqual(effects);
});

test('the contract and the client name each state alike', async () => {
  const now = await world.now();
  const names = async (market_id) => [
    (await world.read(markets.query_event_status({ market_id })))[0],
    stageOf(await pools.get(market_id), now),
  ];
  expect(await inEveryState(names)).toEqual(STATES);
});

test('the client offers to cancel exactly where the contract allows it', async () => {
  const now = await world.now();
  const records = await inEveryState(pools.get);
  for (const { role, effects } of RULES.filter(({ action }) => action === 'cancel')) {
    const roles = { isAdmin: role === 'admin', isOperator: role === 'operator' };
    const offered = Object.keys(STATES).filter((state) => mayCancel(records[state], now, roles));
    expect(offered).toEqual(
      Object.keys(STATES).filter((state) => effects[state] === 'PoolCancelled'),
    );
  }
});

test.each([
  [['Resolve'], ['ended', 'overdue', 'abandoned']],
  [['Finalize', 'ReadPrice'], ['undisputed']],
  [['Decide'], DISPUTED],
])('the agenda lists what is due for %j', async (tasks, states) => {
  const range = { from_ts: 0n, to_ts: await world.now(), cursor: 0, limit: 50 };
  const { items } = await world.read(markets.get_agenda({ tasks, ...range }));
  expect(items.map(({ pool_id }) => pool_id)).toEqual(states.map((state) => ids[state]));
});

test('no change is made to a pool that does not exist', async () => {
  for (const [action, call] of Object.entries(CALLS)) {
    const { address } = action === 'resolve' ? callers.operator : callers.admin;
    expect(await effectOf(call(address, 2n ** 40n))).toBe('PoolNotFound');
  }
});

test.each([
  ['stake', 'participant', 'active'],
  ['resolve', 'operator', 'ended'],
  ['dispute', 'participant', 'proposed'],
  ['decide', 'admin', 'disputed'],
  ['cancel', 'operator', 'active'],
  ['claim', 'participant', 'cancelled'],
  ['claimMany', 'participant', 'cancelled'],
  ['archive', 'admin', 'resolved'],
])('%s needs the signature of the %s it names', async (action, role, state) => {
  const call = CALLS[action](callers[role].address, ids[state]);
  expect(await world.lacksSignature(callers.stranger, call)).toBe(true);
});

describe('settings', () => {
  const SETTINGS = {
    FeeUpdate: (admin) => markets.set_fee_bps({ admin, fee_bps: 10_000 }),
    TreasuryUpdate: (admin) => markets.set_treasury({ admin, treasury: admin }),
    Pause: (admin) => markets.pause({ admin }),
    Unpause: (admin) => markets.unpause({ admin }),
  };

  test.each(Object.entries(SETTINGS))('%s is the admin’s alone', async (event, call) => {
    expect(await effectOf(call(callers.admin.address))).toBe(event);
    expect(await effectOf(call(callers.operator.address))).toBe('Unauthorized');
    expect(await world.lacksSignature(callers.stranger, call(callers.admin.address))).toBe(true);
  });

  test('a fee over 100%, and the contract as its own treasury, are refused', async () => {
    const admin = callers.admin.address;
    const treasury = markets.address;
    expect(await effectOf(markets.set_fee_bps({ admin, fee_bps: 10_001 }))).toBe('InvalidData');
    expect(await effectOf(markets.set_treasury({ admin, treasury }))).toBe('InvalidData');
  });

  test('a pause stops stakes and resolve_pool, and nothing else', async () => {
    const { admin } = callers;
    await world.send(admin, markets.pause({ admin: admin.address }));
    for (const { action, role, effects } of RULES) {
      if (effects.resolved === 'Unauthorized') continue;
      const isStopped = action === 'stake' || action === 'resolve';
      expect(await effectsOf(action, role)).toEqual(isStopped ? always('Paused') : effects);
    }
    expect(await effectOf(markets.withdraw_fees({ token: world.tokens.XLM }))).toBe(
      'FeesWithdrawn',
    );
    await world.send(admin, markets.unpause({ admin: admin.address }));
    expect(await effectOf(CALLS.stake(admin.address, ids.active))).toBe('PredictionPlaced');
  });
});
