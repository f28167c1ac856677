// Two copies of a recorded deployment. One keeps its release's code, and so gives the right answers.
import { afterAll, expect } from 'vitest';
import type { RunningWorld } from '#testing/world.ts';
import { startReleaseWorld } from '../deployment.ts';
import type { Release } from '../release.ts';
import { OldCaller } from './old-caller.ts';
import { readEverything, Refusal } from './reads.ts';

export interface Twins {
  kept: RunningWorld;
  upgraded: RunningWorld;
  /** Does `act` in each, and expects the same results and events. */
  doInBoth: (act: (caller: OldCaller) => Promise<unknown>) => Promise<void>;
  /** Expects the same answer or refusal from every read, and returns how many answered. */
  compareReads: (choice?: { only?: string; except?: RegExp }) => Promise<number>;
}

/** Stopped when the suite that is being collected ends. */
export function twinsOf(release: Release): () => Promise<Twins> {
  let started: Promise<Twins> | undefined;
  afterAll(async () => {
    const twins = await started;
    await Promise.all([twins?.kept.stop(), twins?.upgraded.stop()]);
  });
  return () => (started ??= startTwins(release));
}

async function startTwins(release: Release): Promise<Twins> {
  const kept = await startReleaseWorld(release, 'used');
  const upgraded = await startReleaseWorld(release, 'used');
  const [old, today] = [new OldCaller(release, kept), new OldCaller(release, upgraded)];
  return {
    kept,
    upgraded,
    async doInBoth(act) {
      await act(old);
      await act(today);
      expect(today.log.splice(0)).toEqual(old.log.splice(0));
    },
    async compareReads({ only, except } = {}) {
      const readFrom = async (caller: OldCaller): Promise<[string, unknown][]> =>
        Object.entries(await readEverything(caller, only)).filter(([call]) => !except?.test(call));
      const [expected, actual] = [await readFrom(old), await readFrom(today)];
      expect(Object.fromEntries(actual)).toEqual(Object.fromEntries(expected));
      return expected.filter(([, answer]) => !(answer instanceof Refusal)).length;
    },
  };
}
