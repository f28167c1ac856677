import { afterAll, expect } from 'vitest';
import { CommitmentsRig } from '#testing/commitments.ts';
import { startWorld } from '#testing/world.ts';

/** A world for one file, whose clock moves only when a test skips time. */
export async function startCommitments() {
  const world = await startWorld({ now: () => 1_800_000_000_000 });
  afterAll(() => world.stop());
  return { world, rig: new CommitmentsRig(world), contract: world.chain.commitments };
}

export function expectRefusal(action: Promise<unknown>, variant: string, words = '') {
  return expect(action).rejects.toMatchObject({
    contract: 'commitments',
    variant,
    message: expect.stringContaining(words),
  });
}

/** The commitments contract's own events, by name. */
export function eventsOf({ events }) {
  return events
    .filter(({ contract }) => contract === 'commitments')
    .map(({ name, data }) => ({ name, ...data }));
}
