// A pool in every state. user1 has winnings and a refund to claim, and a proposal to dispute; the
// operator has a pool to resolve, and the admin a dispute to decide.
import { read } from '#client/calls/read.ts';
import { claimIntent } from '#client/markets/intents.ts';
import { cancelPoolIntent, disputeIntent } from '#client/markets/outcome-intents.ts';
import { createPool, NO, resolve, stake, YES } from './actions.ts';
import type { Creators } from './creators.ts';
import type { AfterSkip, Demo } from './demo.ts';
import { drafts } from './pool-drafts.ts';

const HOUR = 3600;

/** The busy pool's last day: an outcome and an amount every two hours, so its chart has a shape. */
const BUSY_DAY = [
  [NO, 40n],
  [YES, 25n],
  [YES, 45n],
  [NO, 30n],
  [NO, 65n],
  [YES, 80n],
  [YES, 110n],
  [NO, 55n],
  [YES, 70n],
  [NO, 95n],
  [YES, 150n],
  [YES, 60n],
] as const;

export async function seedMarkets(demo: Demo, creators: Creators): Promise<AfterSkip> {
  const { chain } = demo;
  const { admin, operator, user1, user2, user3 } = demo.accounts;
  const archived = await createPool(demo, operator, drafts.archived);
  const resolved = await createPool(demo, operator, drafts.resolved);
  const cancelled = await createPool(demo, user3, drafts.cancelled);
  const disputed = await createPool(demo, user2, drafts.disputed);
  const proposed = await createPool(demo, operator, drafts.proposed);
  const ended = await createPool(demo, user2, drafts.ended);
  const holdersOnly = await createPool(demo, user1, drafts.holdersOnly);
  const open = await createPool(demo, user1, drafts.open);
  const busy = await createPool(demo, operator, drafts.busy);

  await stake(demo, [user3, archived, YES, 60n], [user2, archived, NO, 45n]);
  await stake(demo, [user1, resolved, YES, 40n], [user2, resolved, YES, 90n]);
  await stake(demo, [user3, resolved, NO, 150n], [user1, cancelled, YES, 25n]);
  await stake(demo, [user2, disputed, YES, 70n], [user3, disputed, NO, 110n]);
  await stake(demo, [user1, proposed, NO, 35n], [user3, proposed, YES, 65n]);
  await stake(demo, [user1, ended, YES, 200n], [user2, ended, NO, 140n]);
  await demo.send(operator, cancelPoolIntent(chain, { caller: operator.address, pool: cancelled }));

  const backers = [user1, creators.tide_tables, user3, creators.dark_skies];
  const doubters = [user2, creators.pixel_orchard, creators.field_notes];

  return async () => {
    await stake(demo, [user2, open, 0, 120n], [user3, open, 1, 80n], [user1, open, 2, 55n]);
    await stake(demo, [user1, busy, YES, 30n], [user2, busy, NO, 35n]);
    await stake(demo, [user2, holdersOnly, YES, 30n], [user3, holdersOnly, NO, 18n]);
    for (const [index, [outcome, amount]] of BUSY_DAY.entries()) {
      await demo.skipTime(2 * HOUR);
      const side = outcome === YES ? backers : doubters;
      await stake(demo, [side[index % side.length] ?? user1, busy, outcome, amount]);
      if (index === 3) await stake(demo, [user3, open, 1, 140n]);
      if (index === 8) await stake(demo, [user1, open, 0, 160n]);
    }
    await resolve(demo, archived, YES);
    await resolve(demo, resolved, YES);
    await resolve(demo, proposed, YES, 'The Herons finished half a length ahead.');
    await resolve(demo, disputed, NO, 'The gauge showed 18 mm at dusk.');
    const pool = await read(chain, chain.markets.get_pool({ pool_id: disputed.pool_id }));
    const note = 'It rained until midnight, when the gauge showed 23 mm.';
    await demo.send(user2, disputeIntent(chain, { user: user2.address, pool, note }));
    await demo.send(user3, claimIntent(chain, { user: user3.address, pool: archived }));
    await demo.send(user2, claimIntent(chain, { user: user2.address, pool: resolved }));
    const market_id = archived.pool_id;
    await demo.send(admin, chain.markets.archive_event({ admin: admin.address, market_id }));
  };
}
