import { QueryClient } from '@tanstack/react-query';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Kept } from '#chain/kept/kept.ts';
import type { Need, NeedsReport } from '#chain/needs/need.ts';
import type { ChainQuery } from '#chain/query.ts';
import { CANCEL_GRACE } from '#client/markets/limits.ts';
import { fillContracts, XLM } from '#testing/fill-contracts.ts';
import { type RunningWorld, startWorld } from '#testing/world.ts';
import { poolsIn } from '../../../contracts/tests/markets/pools.ts';
import { messagesFor, takeUntold } from './notifications/news.ts';
import { commitmentNeed, ownedQuery } from './sources/commitments.ts';
import { earningsQuery, unpaidTipsQuery } from './sources/earnings.ts';
import { poolNeed } from './sources/pool-needs.ts';
import { stakesQuery } from './sources/pools.ts';
import { upgradeNeeds } from './sources/upgrades.ts';
import { headline } from './state.ts';
import { summarise } from './summarise.ts';
import { watchedPoolsQuery } from './watched-queries.ts';

let world: RunningWorld;
beforeAll(async () => {
  world = await startWorld();
});
afterAll(() => world.stop());

const fetched = <T>(query: ChainQuery<T>) =>
  new QueryClient({
    defaultOptions: { queries: { queryKeyHashFn: (key) => key.flat().join() } },
  }).fetchQuery(query);
const inWords = ({ urgency, title }: Need) => `${urgency}: ${title}`;

async function poolNeeds({ address }: { address: string }): Promise<Need[]> {
  const { held, tokens } = await fetched(stakesQuery(world.chain, address));
  const now = await world.now();
  return held.flatMap((each) => poolNeed(each, address, tokens, now) ?? []);
}

test('a pool asks the right thing of each side, from its first stake to its claim', async () => {
  const pools = poolsIn(world);
  const [yes, no] = [await world.newAccount(), await world.newAccount()];
  const both = async () => [...(await poolNeeds(yes)), ...(await poolNeeds(no))].map(inWords);
  const id = await pools.create({ dispute_window: 7200n });
  await pools.stake(yes, id, 1, 30n * XLM);
  await pools.stake(no, id, 0, 70n * XLM);
  expect(await both()).toEqual([
    'upcoming: Your stake is 30 XLM',
    'upcoming: Your stake is 70 XLM',
  ]);

  await world.skipTo((await pools.get(id)).end_time);
  await pools.resolve(id, 0);
  const { final_at } = (await pools.get(id)).proposal!;
  expect(await both()).toEqual([
    'deadline: No was proposed. You lose 30 XLM unless you dispute',
    'upcoming: No was proposed, as you picked',
  ]);
  expect((await poolNeeds(yes))[0]).toMatchObject({
    subject: 'Will it rain?',
    date: { at: final_at },
    action: { to: `/markets/${id}` },
  });

  await world.skipTo(final_at);
  expect(await both()).toEqual(['money: You won: 97 XLM to claim']);
  await pools.claim(no, id);
  expect(await both()).toEqual([]);
});

test('a refund is offered from the moment that the contract allows it, by the date in the rules', async () => {
  const { markets } = world.chain;
  const pools = poolsIn(world);
  const user = await world.newAccount();
  const params = await pools.params();
  const rules = { text: '', answer_by: params.end_time + 86_400n };
  const creation = markets.create_market_with_rules({ creator: user.address, params, rules });
  const { result: id } = await world.send(user, creation);
  await pools.stake(user, id, 1, 5n * XLM);

  await world.skipTo(params.end_time + CANCEL_GRACE);
  expect(await poolNeeds(user)).toMatchObject([
    { urgency: 'upcoming', date: { at: rules.answer_by + CANCEL_GRACE } },
  ]);
  await world.skipTo(rules.answer_by + CANCEL_GRACE);
  expect((await poolNeeds(user)).map(inWords)).toEqual([
    'money: Overdue: you can cancel it and get your 5 XLM back',
  ]);
  await pools.cancel(id, user);
  expect((await poolNeeds(user)).map(inWords)).toEqual(['money: A refund: 5 XLM to claim']);
});

test('the oldest stake is found behind more than a page of later ones', async () => {
  const pools = poolsIn(world);
  const user = await world.newAccount();
  const oldest = await pools.create();
  await pools.stake(user, oldest, 0, XLM);
  await pools.cancel(oldest);
  const outcomes = Array.from({ length: 13 }, (_, index) => `Lane ${index}`);
  for (let count = 0; count < 4; count++) {
    const id = await pools.create({ outcomes });
    for (const outcome of outcomes.keys()) await pools.stake(user, id, outcome, XLM);
  }
  const needs = await poolNeeds(user);
  expect(needs).toHaveLength(5);
  expect(needs.at(-1)?.id).toBe(`claim:${oldest}`);
});

test('commitments, earnings and tips are listed until they are taken', async () => {
  const { chain } = world;
  const user = await world.newAccount();
  const { creator, commitmentId } = await fillContracts(world, user);
  const commitmentNeeds = async () => {
    const { commitments, tokens } = await fetched(ownedQuery(chain, user.address));
    const now = await world.now();
    return commitments.map((each) => inWords(commitmentNeed(each, tokens, now)));
  };
  expect(await commitmentNeeds()).toEqual(['upcoming: Settle it then']);
  await world.skip(86_400);
  expect(await commitmentNeeds()).toEqual(['money: Unlocked, and ready to settle']);
  await world.send(user, chain.commitments.settle({ commitment_id: commitmentId }));
  expect(await commitmentNeeds()).toEqual([]);

  expect((await fetched(unpaidTipsQuery(chain, creator))).map(inWords)).toEqual([
    'money: Tips: 5 XLM to withdraw',
  ]);
  const earnings = () => fetched(earningsQuery(chain, creator));
  const purchase = { creator, buyer: user.address, quantity: 1, max_total: 10n * XLM };
  const [first] = await earnings();
  await world.send(user, chain.keys.buy_keys(purchase));
  expect((await earnings())[0]?.id, 'a sum that grows is the same matter').toBe(first?.id);
  await world.send(world.accounts.user2, chain.keys.withdraw_creator_fees({ creator }));
  expect(await earnings()).toEqual([]);
  await world.send(user, chain.keys.buy_keys(purchase));
  expect((await earnings())[0]?.id).toMatch(/^earnings:[1-9]/);
});

test('a watched pool that does not exist leaves the others readable', async () => {
  const id = await poolsIn(world).create();
  const pools = await fetched(watchedPoolsQuery(world.chain, [9999n, id]));
  expect(pools.map(({ pool_id }) => pool_id)).toEqual([id]);
});

test("an upgrade has a deadline until its notice ends, and a stranger's is left out", () => {
  const ours = { name: 'keys', address: 'CKEYS', wasmHash: '', readyAt: 100 };
  const upgrades = [ours, { ...ours, name: 'COTHER', address: 'COTHER' }];
  expect(upgradeNeeds(upgrades, 99n)).toMatchObject([{ urgency: 'deadline', date: { at: 100n } }]);
  expect(upgradeNeeds(upgrades, 100n)).toMatchObject([{ urgency: 'notice' }]);
});

const need = (id: string, urgency: Need['urgency'] = 'money', at?: bigint): Need => ({
  id,
  urgency,
  title: id,
  subject: '',
  date: at === undefined ? undefined : { at, label: '' },
  action: { label: '', to: `/${id}` },
});
const report = (status: NeedsReport['status'], ...needs: Need[]) => ({ about: 'x', status, needs });

test('the nearest deadline comes first, and a date that two sources name comes once', () => {
  const { waiting, upcoming } = summarise(
    [
      report('complete', need('post', 'notice'), need('claim'), need('close', 'upcoming', 1n)),
      report('complete', need('later', 'deadline', 9n), need('sooner', 'deadline', 8n)),
      report('complete', need('close', 'upcoming', 1n)),
    ],
    true,
  );
  expect(waiting.map(({ id }) => id)).toEqual(['sooner', 'later', 'claim', 'post']);
  expect(upcoming).toHaveLength(1);
});

test.each([
  [[report('complete')], true, 'Nothing needs you'],
  [[report('complete'), report('loading')], true, 'Checking what needs you…'],
  [[report('complete'), report('failed')], true, 'Could not check what needs you'],
  [[report('complete')], false, 'Could not check what needs you'],
  [[report('complete', need('a')), report('failed')], true, 'At least 1 thing needs you'],
  [[report('complete', need('a')), report('loading')], true, 'At least 1 thing needs you'],
])('only a complete answer says that nothing is needed: %#', (reports, isConnected, words) => {
  expect(headline(summarise(reports, isConnected))).toBe(words);
});

test('each need is told once, however many there are, and a crowd is one message', () => {
  let ids: string[] = [];
  const told = { get: () => ids, update: (change) => (ids = change(ids)) } as Kept<string[]>;
  const many = Array.from({ length: 1200 }, (_, index) => need(`claim:${index}`));
  expect(messagesFor(takeUntold(told, many))).toMatchObject([{ to: '/needs-you' }]);
  expect(takeUntold(told, many)).toEqual([]);
  const withNews = [need('dispute:1', 'deadline'), ...many];
  expect(messagesFor(takeUntold(told, withNews))).toMatchObject([{ tag: 'dispute:1' }]);
  expect(takeUntold(told, withNews)).toEqual([]);
});
