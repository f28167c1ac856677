import { test } from 'vitest';
import { expectRoughDeployment } from '#testing/rough-deployment.ts';

test.for([
  { seed: 2, lagMs: 3000 },
  { seed: 3, lagMs: 500 },
  { seed: 4, lagMs: 500 },
])('with seed $seed and a node $lagMs ms behind, it finishes in one run', (options) =>
  expectRoughDeployment(options),
);
