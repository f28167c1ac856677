import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { creatorSorts, periods, poolSorts, rankingKinds } from '#client/indexer/params.ts';
import { commitmentStatuses, poolStatuses } from '#client/indexer/replies.ts';
import { startIndexer } from '#services/indexer/indexer.ts';
import { silentLogger } from '#services/logger.ts';
import type { World } from '#testing/world.ts';
import type { Recorded } from '../formats.ts';
import type { Release } from '../release.ts';

/** Every endpoint, and each of its parameters at least once. */
async function questions(world: World): Promise<string[]> {
  const { user1, user2, user3, treasury } = world.accounts;
  const users = [user1, user2, user3, treasury].map(({ address }) => address);
  const owned = { owner: user1.address, cursor: 0, limit: 50 };
  const { items } = await world.read(world.chain.commitments.get_owner_commitments(owned));
  const now = await world.now();
  const charts = [`trades/${user2.address}`, 'stakes/0', `prices/${world.config.oracles.BTC_USDT}`];
  const feeds = [
    'activity',
    `account/${user1.address}`,
    ...items.map(({ commitment_id }) => `commitment/${commitment_id}`),
    ...charts,
  ];
  const queries = {
    creators: [...creatorSorts.map((sort) => `sort=${sort}`), 'search=fyr', 'offset=1&limit=2'],
    trends: [`creators=${user2.address},${user3.address}`],
    holders: [`creator=${user2.address}`, `creator=${user3.address}&offset=1&limit=1`],
    pools: [
      ...poolSorts.map((sort) => `sort=${sort}`),
      ...poolStatuses.map((status) => `status=${status}`),
      'search=boat',
      'category=sport',
      'tag=final',
      'offset=3&limit=4',
      `creator=${user3.address}`,
      `token=${world.tokens.USDC}`,
      `closesAfter=${now}`,
      `closesBefore=${now}`,
    ],
    rankings: [
      ...rankingKinds.flatMap((by) => periods.map((period) => `by=${by}&period=${period}`)),
      'minBets=2&offset=1&limit=1',
    ],
    commitments: [
      ...commitmentStatuses.map((status) => `status=${status}`),
      `owner=${user1.address}&offset=1&limit=2`,
    ],
    profit: users.map((account) => `account=${account}`),
    totals: ['fresh=false'],
    events: [
      ...feeds.map((feed) => `feed=${feed}&limit=100`),
      'feed=activity&order=oldest&offset=5',
    ],
    series: [...charts.map((feed) => `feed=${feed}`), `feed=${charts[0]}&since=${now - 3600n}`],
  };
  return Object.entries(queries).flatMap(([endpoint, all]) =>
    all.map((query) => `/v1/${endpoint}?${query}`),
  );
}

export async function recordIndexer(release: Release, world: World): Promise<void> {
  const folder = mkdtempSync(path.join(tmpdir(), 'conviction-record-'));
  const database = path.join(folder, 'indexer.sqlite');
  const options = { config: world.config, database, logger: silentLogger, requestsPerMinute: 0 };
  const indexer = startIndexer(options);
  await indexer.refresh();
  const answers: Recorded['indexer-answers.json.gz'] = {};
  for (const question of ['/health', ...(await questions(world))]) {
    const response = await indexer.fetch(new Request(new URL(question, world.config.rpcUrl)));
    if (!response.ok) throw new Error(`${question}: ${await response.text()}`);
    answers[question] = (await response.json()) as object;
  }
  await indexer.stop();
  release.writeJson('indexer-answers.json.gz', answers);
  release.write('indexer.db.gz', readFileSync(database));
  rmSync(folder, { recursive: true });
}
