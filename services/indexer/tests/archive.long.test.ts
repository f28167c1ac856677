import { expect, onTestFinished, test } from 'vitest';
import { startFaultProxy } from '#testing/fault-proxy.ts';
import { DAY, settled, stoppedIndex, withoutOldEvents } from '#testing/indexer-outage.ts';
import { allAnswers, startTestIndexer } from '#testing/indexer-rig.ts';
import { seededRandom } from '#testing/random.ts';
import { Workload } from '#testing/workload.ts';
import { startWorld } from '#testing/world.ts';

const TIMEOUT_MS = 900_000;

// The 23 days that RPC has forgotten are 400,000 ledgers, each of which is fetched.
test(
  'after 30 days, an archive of whole ledgers gives back every answer',
  { timeout: TIMEOUT_MS },
  async () => {
    const world = await startWorld({ now: () => 1_800_000_000_000 });
    onTestFinished(() => world.stop());
    const archive = await startFaultProxy(`${world.config.rpcUrl}/archive`);
    onTestFinished(() => archive.stop());
    archive.inject(withoutOldEvents);
    const workload = await Workload.start(world, seededRandom(4));
    const database = await stoppedIndex(world.config);
    const running = await startTestIndexer(world.config);
    await workload.playRound();
    for (let day = 2; day < 30; day += 4) {
      await running.health();
      await world.skip(4 * DAY);
    }
    await settled(running, []);

    const restarted = await startTestIndexer(world.config, { database, archiveUrl: archive.url });
    await settled(restarted, [], TIMEOUT_MS);
    const accounts = workload.users.map(({ address }) => address);
    expect(await allAnswers(restarted, accounts)).toEqual(await allAnswers(running, accounts));
  },
);
