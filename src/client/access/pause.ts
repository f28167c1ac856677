import type { Chain } from '../chain.ts';
import type { Intent } from '../transactions/intent.ts';

/** The contracts that take money. */
export type Pausable = 'keys' | 'markets' | 'commitments' | 'donations';

export function pauseIntent(
  chain: Chain,
  { admin, contract, paused }: { admin: string; contract: Pausable; paused: boolean },
): Intent<undefined> {
  return paused
    ? {
        title: `Pause the ${contract} contract`,
        call: chain[contract].pause({ admin }),
        notes: ['No money can go in until you resume it. Every way out stays open.'],
      }
    : { title: `Resume the ${contract} contract`, call: chain[contract].unpause({ admin }) };
}
