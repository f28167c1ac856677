import type { Browser } from '@playwright/test';
import type { Stack } from '#cli/stack.ts';
import type { World } from '#testing/world.ts';
import type { Population } from './population.ts';

/** A running product of one size. Its ledgers close on demand unless a part says otherwise. */
export interface Scene extends Population {
  size: number;
  stack: Stack;
  world: World;
  browser: Browser;
}

/** Something that is measured at each size. */
export interface Part {
  measure(scene: Scene): Promise<void>;
  /** Markdown, with a column for each size measured. */
  report(): string;
}

export interface Measured<Result> {
  /** The size, as a column's heading. */
  size: string;
  result: Result;
}

export function definePart<Result>(
  measure: (scene: Scene) => Promise<Result>,
  report: (smallestFirst: Measured<Result>[]) => string,
): Part {
  const results = new Map<number, Result>();
  return {
    async measure(scene) {
      results.set(scene.size, await measure(scene));
    },
    report: () =>
      report(
        [...results]
          .toSorted(([a], [b]) => a - b)
          .map(([size, result]) => ({ size: size.toLocaleString('en-US'), result })),
      ),
  };
}
