import { afterAll, beforeAll, expect, test } from 'vitest';
import { claimableAmount } from '#client/markets/claims.ts';
import { isFinal, stageOf } from '#client/markets/lifecycle.ts';
import { DAY, HOUR } from '#client/markets/limits.ts';
import { readAgenda } from '#client/markets/reads.ts';
import { seededRandom } from '#testing/random.ts';
import { startWorld } from '#testing/world.ts';
import { frozenClock, poolsIn } from './pools.ts';
import { recount } from './recount.ts';

const STEPS = 45;
const RARE_MOVES = ['dispute', 'decide', 'overrule', 'finalize'];
const notes = { bets: [], claims: [], withdrawals: [] };
const taken = new Set();
let world, pools, markets, users, tokens, records, now;

beforeAll(async () => {
  world = await startWorld(frozenClock);
  pools = poolsIn(world);
  markets = world.chain.markets;
  users = [world.accounts.user1, world.accounts.user2, world.accounts.user3];
  tokens = [world.tokens.XLM, world.tokens.USDC];
  await checkBooks();
});
afterAll(() => world.stop());

const view = (method, args) => world.read(markets[method](args));

async function checkBooks() {
  now = await world.now();
  records = (await view('get_pools', { cursor: 0, limit: 50 })).items.toReversed();
  const expected = recount(records, notes, world.tokens.XLM);
  expect(records).toMatchObject(expected.pools);
  for (const token of tokens) {
    expect(await world.balance(token, markets.address)).toBe(expected.owed(token));
    expect(await view('get_owed', { token })).toBe(expected.owed(token));
    expect(await view('get_accrued_fees', { token })).toBe(expected.accruedFees(token));
  }
  expect(await view('query_contract_state')).toEqual(expected.state);
  expect(await view('get_dashboard_statistics')).toMatchObject(expected.dashboard);
  expect((await view('get_categories', { cursor: 0, limit: 50 })).items).toMatchObject(
    expected.categories,
  );

  const board = await view('get_top_users_by_winnings', { limit: 50 });
  for (const { address } of users) {
    const { total_bets_placed, winning_bets, ...balance } = expected.user(address);
    expect(await view('query_user_balance', { user: address })).toMatchObject(balance);
    const { total_winnings } = balance;
    expect(board.filter(({ user }) => user === address)).toMatchObject(
      total_winnings > 0n ? [{ total_winnings, total_bets_placed, winning_bets }] : [],
    );
  }
  const winnings = board.map(({ total_winnings }) => total_winnings);
  expect(winnings).toEqual(winnings.toSorted((a, b) => Number(b - a)));
}

async function checkSlicesAndAgenda() {
  const whole = await view('query_contract_state');
  const [head, cursor] = await view('query_contract_state_paged', { cursor: 0, limit: 3 });
  const [tail] = await view('query_contract_state_paged', { cursor, limit: 50 });
  for (const field of Object.keys(whole)) expect(head[field] + tail[field]).toBe(whole[field]);
  expect(await view('query_total_pool_size')).toBe(whole.total_value_locked);
  const agenda = await readAgenda(world.chain, { tasks: ['Resolve', 'Finalize', 'Decide'] });
  expect(agenda).toEqual(records.filter((pool) => !isFinal(pool)));
}

const inStage = (...stages) => records.filter((pool) => stages.includes(stageOf(pool, now)));
const stakersOf = ({ pool_id }) =>
  users.filter(({ address }) =>
    notes.bets.some((bet) => bet.poolId === pool_id && bet.user === address),
  );
const unclaimed = (signer) =>
  inStage('resolved', 'cancelled', 'undisputed').filter(
    (pool) =>
      stakersOf(pool).includes(signer) &&
      !notes.claims.some(({ user, poolId }) => user === signer.address && poolId === pool.pool_id),
  );

async function stake(signer, { pool_id: poolId }, outcome, amount) {
  await pools.stake(signer, poolId, outcome, amount);
  const user = signer.address;
  const held = notes.bets.find(
    (bet) => bet.user === user && bet.poolId === poolId && bet.outcome === outcome,
  );
  if (held) held.amount += amount;
  else notes.bets.push({ user, poolId, outcome, amount });
}

/** Also checks that the client foresaw each amount. */
async function claim(signer, chosen) {
  const user = signer.address;
  const pool_ids = chosen.map(({ pool_id }) => pool_id);
  const foreseen = [];
  for (const pool of chosen) {
    const participation = await view('get_participation', { user, pool_id: pool.pool_id });
    foreseen.push(claimableAmount({ pool, participation }, user, now));
  }
  const paid =
    chosen.length === 1
      ? [await pools.claim(signer, pool_ids[0])]
      : (await world.send(signer, markets.claim_many({ user, pool_ids }))).result;
  expect(paid).toEqual(foreseen);
  notes.claims.push(...pool_ids.map((poolId, index) => ({ user, poolId, amount: paid[index] })));
}

async function withdraw(token) {
  notes.withdrawals.push({ token, amount: await pools.withdrawFees(token) });
}

/** Each move's name, weight, what it can act on now, and the act. */
function movesFor({ pick, below }) {
  const outcome = (pool) => below(pool.outcomes.length);
  const draft = (token) => ({
    token,
    outcomes: ['a', 'b', 'c'].slice(below(2)),
    category: pick(['x', 'y']),
    dispute_window: pick([0n, HOUR, HOUR]),
  });
  const open = inStage('open');
  const disputable = inStage('proposed').filter((pool) => pool.total_stake > 0n);
  const claimers = users.filter((user) => unclaimed(user).length > 0);
  const isBusy = open.some((pool) => pool.position_count >= 3) || inStage('proposed').length > 0;
  return [
    ['create', 6, open.length < 2 ? tokens : [], (token) => pools.create(draft(token))],
    [
      'stake',
      16,
      open,
      (pool) => stake(pick(users), pool, outcome(pool), BigInt(1 + below(pick([9, 10 ** 7])))),
    ],
    ['skip', 6, isBusy ? [HOUR] : [], (seconds) => world.skip(seconds)],
    [
      'resolve',
      10,
      inStage('awaitingOperator'),
      (pool) => pools.resolve(pool.pool_id, outcome(pool)),
    ],
    ['dispute', 8, disputable, (pool) => pools.dispute(pick(stakersOf(pool)), pool.pool_id)],
    ['decide', 5, inStage('disputed'), (pool) => pools.decide(pool.pool_id, outcome(pool))],
    [
      'overrule',
      2,
      inStage('disputed'),
      (pool) => pools.cancel(pool.pool_id, world.accounts.admin),
    ],
    ['cancel', 1, inStage('open', 'awaitingOperator'), (pool) => pools.cancel(pool.pool_id)],
    [
      'finalize',
      5,
      inStage('undisputed'),
      (pool) => world.send(users[0], markets.finalize_pool(pool)),
    ],
    ['claim', 4, claimers, (user) => claim(user, unclaimed(user).slice(0, 1 + below(3)))],
    ['fee', 1, [0, 300, 777, 10_000], (bps) => pools.setFee(bps)],
    ['withdraw', 1, tokens, withdraw],
  ].flatMap((move) => (move[2].length > 0 ? Array(move[1]).fill(move) : []));
}

test.each([1, 2])(
  'the books equal a recount after every step, and end at zero (seed %i)',
  async (seed) => {
    const random = seededRandom(seed);
    for (let step = 0; step < STEPS; step++) {
      const moves = movesFor(random);
      // A rare move is taken at its first chance, or so few steps might never come to it.
      const untried = moves.filter(([name]) => RARE_MOVES.includes(name) && !taken.has(name));
      const [name, , targets, act] = random.pick(untried.length > 0 ? untried : moves);
      await act(random.pick(targets));
      taken.add(name);
      await checkBooks();
    }
    await checkSlicesAndAgenda();

    await world.skip(8n * DAY);
    await checkBooks();
    for (const { pool_id } of inStage('awaitingOperator', 'disputed'))
      await pools.cancel(pool_id, users[0]);
    await checkBooks();
    for (const user of users) {
      if (unclaimed(user).length > 0) await claim(user, unclaimed(user));
      await checkBooks();
    }
    for (const token of tokens) {
      await withdraw(token);
      expect(await world.balance(token, markets.address)).toBe(0n);
    }
    await checkBooks();
    await checkSlicesAndAgenda();
  },
);

test('those sequences made every kind of move', () => {
  const moves =
    'cancel claim create decide dispute fee finalize overrule resolve skip stake withdraw';
  expect(taken).toEqual(new Set(moves.split(' ')));
});
