import { setHiddenIntent } from '#client/access/hiding.ts';
import type { Subject } from '#client/generated/access.ts';
import type { World } from './world.ts';

/** Has the operator hide a pool, given its id, or a creator, given their address. */
export async function setHidden(world: World, what: bigint | string, hidden = true): Promise<void> {
  const { operator } = world.accounts;
  const subject: Subject =
    typeof what === 'bigint' ? { tag: 'Pool', values: [what] } : { tag: 'Creator', values: [what] };
  await world.send(
    operator,
    setHiddenIntent(world.chain, { operator: operator.address, subject, hidden }),
  );
}
