import type { SandboxConfig } from '../sandbox-deployment.ts';
import { createDemo, SKIP_SECONDS, type Seed } from './demo.ts';
import { seedKeys } from './keys.ts';
import { seedPrices } from './prices.ts';

/** In order. Prices come last, so that no later skip leaves them stale. */
const seeds: Seed[] = [
  seedKeys,

  // markets

  // commitments

  seedPrices,
];

export async function seedDemo(config: SandboxConfig): Promise<void> {
  const demo = createDemo(config);
  const afterSkip = [];
  for (const seed of seeds) afterSkip.push(await seed(demo));
  await demo.skipTime(SKIP_SECONDS);
  for (const finish of afterSkip) await finish?.();
}
