import { expect, test } from 'vitest';
import { isNew, withSeen } from '#features/posts/parts/seen.ts';
import { postNeeds } from './posts.ts';

const NOW = 20 * 86_400;
const post = (id: number, changes = {}) => ({
  creator: 'ann',
  id,
  createdAt: NOW,
  minKeys: 1,
  ...changes,
});

test('a post is new until its page has been seen, and for two weeks at most', () => {
  const seen = withSeen([post(1), post(9, { creator: 'bob' })], post(5));
  const posts = {
    shown: post(5),
    inTheSameSecond: post(6),
    afterARestore: post(2, { createdAt: NOW + 1 }),
    ofAnother: post(3, { creator: 'cy' }),
    old: post(3, { creator: 'cy', createdAt: NOW - 15 * 86_400 }),
  };
  const names = Object.entries(posts).filter(([, each]) => isNew(each, seen, BigInt(NOW)));
  expect(names.map(([name]) => name)).toEqual(['inTheSameSecond', 'afterARestore', 'ofAnother']);
});

test('only posts that the holding opens are announced, once for each creator', () => {
  const holdings = ['ann', 'bob'].map((name) => ({
    creator: { creator: name, handle: name },
    key_count: 2,
  }));
  const unseen = [
    post(4, { minKeys: 3 }),
    post(3, { minKeys: 2 }),
    post(2),
    post(1, { creator: 'bob', minKeys: 3 }),
  ];
  expect(postNeeds(holdings, unseen)).toMatchObject([
    { id: 'post:3', title: '2 new posts', action: { to: '/creators/ann#posts' } },
  ]);
});
