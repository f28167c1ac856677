// What decides a pool and by when, the notes on its outcome, and the admin's challenge.
import { afterAll, describe, expect, test } from 'vitest';
import { Role } from '#client/access/roles.ts';
import { HOUR } from '#client/markets/limits.ts';
import { startWorld } from '#testing/world.ts';
import { eventsOf } from '../events.ts';
import { frozenClock, poolsIn, verdict } from './pools.ts';

const DAY = 24n * HOUR;
const world = await startWorld(frozenClock);
afterAll(() => world.stop());
const pools = poolsIn(world);
const { access, markets } = world.chain;
const { admin, operator, user1, user2 } = world.accounts;

describe('rules', () => {
  async function creation(text, wait, draft = {}) {
    const params = await pools.params(draft);
    const rules = { text, answer_by: params.end_time + wait };
    return {
      rules,
      call: markets.create_market_with_rules({ creator: user1.address, params, rules }),
    };
  }

  test('a loser cannot cancel until 7 days after the answer is due', async () => {
    const { rules, call } = await creation('Snow at the airport, by its own report.', 95n * DAY);
    const events = await eventsOf(world, user1, call);
    const { result: pool_id } = await world.send(user1, call);
    expect(events).toEqual([
      ['pool_created_event', pool_id, expect.anything()],
      ['pool_rules_event', pool_id, rules],
    ]);
    expect(await world.read(markets.get_pool_rules({ pool_id }))).toEqual(rules);
    await pools.stake(user2, pool_id, 1, 100n);

    await world.skipTo(rules.answer_by + 7n * DAY - 1n);
    expect(await verdict(pools.cancel(pool_id, user2))).toBe('Unauthorized');
    await world.skip(1);
    await pools.cancel(pool_id, user2);
    expect(await pools.claim(user2, pool_id)).toBe(100n);
  });

  test('nor by disputing an early proposal', async () => {
    const { rules, call } = await creation('', 95n * DAY, { dispute_window: HOUR });
    const { result: pool_id } = await world.send(user1, call);
    await pools.stake(user2, pool_id, 1, 100n);
    await world.skip(HOUR);
    await pools.resolve(pool_id, 0);
    await pools.dispute(user2, pool_id);

    await world.skipTo(rules.answer_by + 7n * DAY - 1n);
    expect(await verdict(pools.cancel(pool_id, user2))).toBe('Unauthorized');
    await world.skip(1);
    expect(await verdict(pools.cancel(pool_id, user2))).toBe('allowed');
  });

  test('an operator need not wait for that date', async () => {
    const { result: pool_id } = await world.send(user1, (await creation('', DAY)).call);
    await world.skip(HOUR);
    await pools.resolve(pool_id, 1);
    expect((await pools.get(pool_id)).status).toBe('Resolved');
  });

  test.each([
    ['1,000 bytes, due at closing', 'é'.repeat(500), 0n, 'allowed'],
    ['1,001 bytes', `${'é'.repeat(500)}x`, 0n, 'InvalidData'],
    ['due before closing', '', -1n, 'InvalidTimestamp'],
    ['due a year after', '', 365n * DAY, 'allowed'],
    ['due later still', '', 365n * DAY + 1n, 'InvalidTimestamp'],
  ])('%s', async (_, text, wait, expected) => {
    expect(await verdict(world.send(user1, (await creation(text, wait)).call))).toBe(expected);
  });

  test('need the creator’s signature', async () => {
    expect(await world.lacksSignature(user2, (await creation('', 0n)).call)).toBe(true);
  });

  test('a pool without them is due when it closes', async () => {
    const { rules, call } = await creation('', DAY);
    const [ruled, pool_id] = [(await world.send(user1, call)).result, await pools.create()];
    const { end_time } = await pools.get(pool_id);
    const times = (pool_ids) => world.read(markets.get_answer_times({ pool_ids }));
    expect(await world.read(markets.get_pool_rules({ pool_id }))).toEqual({
      text: '',
      answer_by: end_time,
    });
    expect(await times([pool_id, ruled])).toEqual([end_time, rules.answer_by]);
    expect(await verdict(times([pool_id + 1n]))).toBe('PoolNotFound');
    expect(await verdict(times(Array(50).fill(ruled)))).toBe('allowed');
    expect(await verdict(times(Array(51).fill(ruled)))).toBe('InvalidData');
  });
});

/** 1,000 on outcome 0, and the operator's one stroop on 1. */
async function endedPool() {
  const pool_id = await pools.create({ dispute_window: HOUR });
  await pools.stake(user1, pool_id, 0, 1000n);
  await pools.stake(operator, pool_id, 1, 1n);
  await world.skip(HOUR);
  return pool_id;
}

describe('notes', () => {
  const proposal = (pool_id, note, { address } = operator) =>
    markets.resolve_pool_with_note({ operator: address, pool_id, outcome: 1, note });
  const dispute = (pool_id, note) =>
    markets.dispute_outcome_with_note({ user: user1.address, pool_id, note });
  const notes = (pool_id) => world.read(markets.get_pool_notes({ pool_id }));

  test('each side gives up to 280 bytes, and both are kept', async () => {
    const pool_id = await endedPool();
    const [said, answered] = ['p'.repeat(280), 'd'.repeat(280)];
    expect(await verdict(world.send(user1, proposal(pool_id, said, user1)))).toBe('Unauthorized');
    expect(await verdict(world.send(operator, proposal(pool_id, `${said}x`)))).toBe('InvalidData');
    expect((await eventsOf(world, operator, proposal(pool_id, said))).at(-1)).toEqual([
      'proposal_note_event',
      pool_id,
      { operator: operator.address, note: said },
    ]);
    await world.send(operator, proposal(pool_id, said));
    expect(await notes(pool_id)).toEqual({ proposal: said, dispute: '' });

    expect(await verdict(world.send(user1, dispute(pool_id, `${answered}x`)))).toBe('InvalidData');
    expect((await eventsOf(world, user1, dispute(pool_id, answered))).at(-1)).toEqual([
      'dispute_note_event',
      pool_id,
      { user: user1.address, note: answered },
    ]);
    await world.send(user1, dispute(pool_id, answered));
    expect(await notes(pool_id)).toEqual({ proposal: said, dispute: answered });
    expect((await pools.get(pool_id)).dispute).toMatchObject({ user: user1.address, bond: 11n });
  });

  test('an empty one is no note', async () => {
    const pool_id = await endedPool();
    const events = await eventsOf(world, operator, proposal(pool_id, ''));
    expect(events.map(([name]) => name)).toEqual(['outcome_proposed_event']);
    expect(await notes(pool_id)).toEqual({ proposal: '', dispute: '' });
    expect(await verdict(notes(pool_id + 1n))).toBe('PoolNotFound');
  });
});

describe('a challenge', () => {
  const challenge = (pool_id, signer = admin) =>
    world.send(signer, markets.challenge_outcome({ admin: signer.address, pool_id }));

  test('is the admin’s alone, once, inside the window', async () => {
    const [early, late] = [await endedPool(), await endedPool()];
    expect(await verdict(challenge(early))).toBe('NoProposal');
    for (const id of [early, late]) await pools.resolve(id, 1);
    expect(await verdict(challenge(early, operator))).toBe('Unauthorized');
    const forged = markets.challenge_outcome({ admin: admin.address, pool_id: early });
    expect(await world.lacksSignature(user1, forged)).toBe(true);
    await world.skip(HOUR - 1n);
    await challenge(early);
    expect(await verdict(challenge(early))).toBe('AlreadyDisputed');
    await world.skip(1);
    expect(await verdict(challenge(late))).toBe('DisputeWindowClosed');
  });

  test('stops a stolen operator key, with no stake or bond, while paused', async () => {
    const pool_id = await endedPool();
    await pools.resolve(pool_id, 1);
    await world.send(
      admin,
      access.revoke_role({ admin: admin.address, user: operator.address, role: Role.Operator }),
    );
    await world.send(admin, markets.pause({ admin: admin.address }));
    await challenge(pool_id);
    expect((await pools.get(pool_id)).dispute).toMatchObject({ user: admin.address, bond: 0n });

    await world.skip(HOUR);
    expect(await verdict(pools.claim(operator, pool_id))).toBe('PoolNotResolved');
    await pools.decide(pool_id, 0);
    const paid = [];
    for (const signer of [operator, admin, user1]) paid.push(await pools.claim(signer, pool_id));
    expect(paid).toEqual([0n, 0n, 1000n]);
  });
});
