import { expect, test } from 'vitest';
import { useRig } from '#testing/faulty-rig.ts';
import { expectTrueRecords, runPayers } from '#testing/payers.ts';
import { startRoughServer } from '#testing/rough-server.ts';

const rig = useRig();

test(
  '2,000 transactions on rough servers, with restarts and a change of server, are each applied at most once and recorded truly',
  { timeout: 1_800_000 },
  async () => {
    const { sandbox } = rig.world;
    const first = await startRoughServer(sandbox, { seed: 1, lagMs: 300 });
    const second = await startRoughServer(sandbox, { seed: 2, lagMs: 600 });
    let intents = 0;
    const tip = (donor, amount) => {
      if (++intents === 1000) first.goDown();
      return rig.tip(donor, amount);
    };
    const payers = await runPayers(
      { ...rig, tip },
      {
        payers: 20,
        transactionsEach: 100,
        maxAttempts: 3,
        servers: [first.rpcUrl, second.rpcUrl],
        chances: { fault: 0.03, kill: 0.01, longAbsence: 0.02 },
      },
    );

    const records = payers.flatMap((payer) => payer.records);
    expect(records.length).toBeGreaterThanOrEqual(2000);
    expect(payers.reduce((sum, { restarts }) => sum + restarts, 0)).toBeGreaterThan(100);
    expect(new Set(records.map(({ status }) => status))).toEqual(
      new Set(['confirmed', 'failed', 'expired']),
    );
    expect(await expectTrueRecords(rig, payers)).toBeGreaterThan(1500);
  },
);
