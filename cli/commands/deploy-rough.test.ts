import { test } from 'vitest';
import { expectRoughDeployment } from '#testing/rough-deployment.ts';

test('on a rough server it finishes in one run, with one transaction a step', () =>
  expectRoughDeployment({ seed: 1, lagMs: 200 }));
