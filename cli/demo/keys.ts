// One creator is sold out to nothing, and nobody has bought another yet. user1 has earnings and tips
// to withdraw.
import { tipIntent } from '#client/donations/intents.ts';
import { readToken } from '#client/tokens/tokens.ts';
import type { Signer } from '#client/transactions/signer.ts';
import { trade } from './actions.ts';
import type { Creators } from './creators.ts';
import type { AfterSkip, Demo } from './demo.ts';

const HOUR = 3600;

export async function seedKeys(demo: Demo, creators: Creators): Promise<AfterSkip> {
  const { chain, config } = demo;
  const { user1, user2, user3 } = demo.accounts;
  const { tide_tables, pixel_orchard, sourdough_lab, dark_skies, endgame_club } = creators;
  const tip = async (donor: Signer, address: string, amount: bigint): Promise<void> => {
    const token = await readToken(chain, address);
    const recipient = user1.address;
    await demo.send(donor, tipIntent(chain, { donor: donor.address, recipient, token, amount }));
  };

  await demo.skipTime(7 * HOUR);
  await trade(demo, user2, 'Buy', 12, 'night_shift');
  await trade(demo, user1, 'Buy', 4, 'pixel_orchard');
  await demo.skipTime(12 * HOUR);
  await trade(demo, user3, 'Buy', 9, 'night_shift');
  await trade(demo, user2, 'Buy', 35, 'tide_tables');
  await trade(demo, sourdough_lab, 'Sell', 4, 'sourdough_lab');
  await demo.skipTime(15 * HOUR);
  await trade(demo, tide_tables, 'Buy', 15, 'night_shift');
  await trade(demo, user3, 'Buy', 5, 'pixel_orchard');
  await trade(demo, sourdough_lab, 'Buy', 18, 'field_notes');
  await demo.skipTime(14 * HOUR);
  await trade(demo, user2, 'Sell', 7, 'night_shift');
  await tip(user2, config.tokens.XLM, 250_000_000n);
  await tip(user3, config.tokens.USDC, 50_000_000n);
  await tip(user3, config.tokens.BTC, 20_000n);

  return async () => {
    await trade(demo, user1, 'Buy', 10, 'tide_tables');
    await trade(demo, tide_tables, 'Buy', 6, 'field_notes');
    await trade(demo, pixel_orchard, 'Buy', 14, 'night_shift');
    await trade(demo, endgame_club, 'Buy', 11, 'dark_skies');
    await trade(demo, dark_skies, 'Sell', 3, 'endgame_club');
  };
}
