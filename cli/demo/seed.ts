import type { SandboxConfig } from '../sandbox-deployment.ts';
import { seedCommitments } from './commitments.ts';
import { launchCreators } from './creators.ts';
import { seedCrowd } from './crowd.ts';
import { createDemo, SKIP_SECONDS } from './demo.ts';
import { seedKeys } from './keys.ts';
import { seedMarkets } from './markets.ts';
import { seedPrices } from './prices.ts';

/** What the seeds together may skip before the long skip, and after it. */
const EARLY_SECONDS = 48 * 3600;
const LATE_SECONDS = 24 * 3600 + 80 * 60;

/**
 * A clock for the sandbox that starts far enough back for the demo's history to end today. Were the
 * ledger ahead of the wall clock, other clients' transactions would arrive already expired.
 */
export const demoClock = (): number =>
  Date.now() - (EARLY_SECONDS + SKIP_SECONDS + LATE_SECONDS) * 1000;

export async function seedDemo(config: SandboxConfig): Promise<void> {
  const demo = createDemo(config);
  const catchUpTo = async (secondsBehind: number): Promise<void> => {
    const seconds = Math.floor(Date.now() / 1000) - Number(await demo.now()) - secondsBehind;
    if (seconds > 0) await demo.skipTime(seconds);
  };
  const creators = await launchCreators(demo);
  const keys = await seedKeys(demo, creators);
  const markets = await seedMarkets(demo, creators);
  const commitments = await seedCommitments(demo);
  await seedCrowd(demo, creators);
  await catchUpTo(LATE_SECONDS);
  await markets();
  // After the last seed that skips time, which would leave prices stale and their pools without one.
  await seedPrices(demo);
  await commitments();
  await keys();
  await catchUpTo(0);
}
