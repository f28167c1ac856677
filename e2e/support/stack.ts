import { demoClock, seedDemo } from '#cli/demo/seed.ts';
import { startStack, type Stack, type StackOptions } from '#cli/stack.ts';
import { deployedLedger, savedDeployment, startOfHour } from '#testing/snapshots.ts';

/** `startStack`, from a saved deployment. */
export async function startSavedStack({ seed, ...options }: StackOptions): Promise<Stack> {
  if (!seed) return startStack({ ...options, saved: await deployedLedger(Date.now()) });
  const saved = await savedDeployment(`seeded-${startOfHour(Date.now())}`, demoClock, seedDemo);
  // The clock goes on from where the demo ended. A jump to the present would leave its prices stale.
  const behindMs = Date.now() - saved.snapshot.closeTime * 1000;
  return startStack({ ...options, saved, now: () => Date.now() - behindMs });
}
