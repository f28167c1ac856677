import { expect, test } from 'vitest';
import { useRig } from '#testing/faulty-rig.ts';
import { expectTrueRecords, runPayers } from '#testing/payers.ts';

const rig = useRig();

test('200 transactions under faults and restarts are each applied at most once, and recorded truly', async () => {
  const payers = await runPayers(rig, {
    payers: 8,
    transactionsEach: 25,
    maxAttempts: 1,
    servers: [rig.world.config.rpcUrl],
    chances: { fault: 0.25, kill: 0.04, longAbsence: 0.1 },
  });
  expect(payers.flatMap(({ records }) => records)).toHaveLength(200);
  expect(payers.reduce((sum, { restarts }) => sum + restarts, 0)).toBeGreaterThan(30);
  expect(await expectTrueRecords(rig, payers)).toBeGreaterThan(150);
});
