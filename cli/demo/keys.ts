// Six creators on all three curves, with one sold out to nothing and one that nobody has bought yet.
// user1 is a creator with earnings and tips to withdraw; user2 and user3 are free to launch.
import { read } from '#client/calls/read.ts';
import { tipIntent } from '#client/donations/intents.ts';
import type { Curve, Profile, Side } from '#client/generated/keys.ts';
import { launchIntent, tradeKeysIntent } from '#client/keys/intents.ts';
import { openingTerms, quoteTrade } from '#client/keys/quote.ts';
import { readToken, xlm } from '#client/tokens/tokens.ts';
import type { Signer } from '#client/transactions/signer.ts';
import type { AfterSkip, Demo } from './demo.ts';

const HOUR = 3600;

const profiles: Record<string, Profile> = {
  night_shift: {
    name: 'Night Shift Radio',
    bio: 'Two hours of slow electronic music for people who are still awake.',
    link: 'https://example.com/night-shift',
  },
  tide_tables: {
    name: 'Tide Tables',
    bio: 'A weekly letter about coasts, ports and the weather that moves them.',
    link: 'https://example.org/tide-tables',
  },
  field_notes: {
    name: 'Field Notes',
    bio: 'Recordings of birds, rivers and railway stations, a new place each month.',
    link: '',
  },
  pixel_orchard: {
    name: 'Pixel Orchard',
    bio: 'Small games about growing things, made in the open.',
    link: '',
  },
};

async function launch(
  demo: Demo,
  signer: Signer,
  { handle, curve, quantity }: { handle: string; curve: Curve; quantity: number },
): Promise<void> {
  const { chain } = demo;
  const creator = signer.address;
  const { config } = await read(chain, chain.keys.get_overview());
  const market = { terms: openingTerms(config, curve), supply: 0 };
  const firstBuy = quoteTrade(market, { side: 'Buy', quantity }, 0);
  const token = xlm(chain);
  await demo.send(signer, launchIntent(chain, { creator, handle, curve, token, firstBuy }));
  const profile = profiles[handle];
  if (profile) await demo.send(signer, chain.keys.set_creator_profile({ creator, ...profile }));
}

async function trade(
  demo: Demo,
  signer: Signer,
  side: Side,
  quantity: number,
  handle: string,
): Promise<void> {
  const { chain } = demo;
  const creator = await read(chain, chain.keys.find_creator_by_handle({ handle }));
  const quote = creator && quoteTrade(creator, { side, quantity }, 0);
  if (!quote) throw new Error(`The demo cannot trade ${quantity} keys of @${handle}.`);
  const order = { creator, quote, trader: signer.address, token: xlm(chain), slippageBps: 0 };
  await demo.send(signer, tradeKeysIntent(chain, order));
}

export async function seedKeys(demo: Demo): Promise<AfterSkip> {
  const { chain, config } = demo;
  const { user1, user2, user3 } = demo.accounts;
  const [letter, studio, bakery, recordist, newcomer] = await Promise.all([
    demo.newAccount(),
    demo.newAccount(),
    demo.newAccount(),
    demo.newAccount(),
    demo.newAccount(),
  ]);
  const tip = async (donor: Signer, address: string, amount: bigint): Promise<void> => {
    const token = await readToken(chain, address);
    const recipient = user1.address;
    await demo.send(donor, tipIntent(chain, { donor: donor.address, recipient, token, amount }));
  };

  await launch(demo, newcomer, { handle: 'paper_planes', curve: 'Linear', quantity: 0 });
  await launch(demo, bakery, { handle: 'sourdough_lab', curve: 'Linear', quantity: 4 });
  await launch(demo, letter, { handle: 'tide_tables', curve: 'Flat', quantity: 20 });
  await launch(demo, recordist, { handle: 'field_notes', curve: 'Linear', quantity: 8 });
  await launch(demo, studio, { handle: 'pixel_orchard', curve: 'Quadratic', quantity: 3 });
  await launch(demo, user1, { handle: 'night_shift', curve: 'Linear', quantity: 5 });
  await demo.skipTime(7 * HOUR);
  await trade(demo, user2, 'Buy', 12, 'night_shift');
  await trade(demo, user1, 'Buy', 4, 'pixel_orchard');
  await demo.skipTime(12 * HOUR);
  await trade(demo, user3, 'Buy', 9, 'night_shift');
  await trade(demo, user2, 'Buy', 35, 'tide_tables');
  await trade(demo, bakery, 'Sell', 4, 'sourdough_lab');
  await demo.skipTime(15 * HOUR);
  await trade(demo, letter, 'Buy', 15, 'night_shift');
  await trade(demo, user3, 'Buy', 5, 'pixel_orchard');
  await trade(demo, bakery, 'Buy', 18, 'field_notes');
  await demo.skipTime(14 * HOUR);
  await trade(demo, user2, 'Sell', 7, 'night_shift');
  await tip(user2, config.tokens.XLM, 250_000_000n);
  await tip(user3, config.tokens.USDC, 50_000_000n);
  await tip(user3, config.tokens.BTC, 20_000n);

  return async () => {
    await trade(demo, user1, 'Buy', 10, 'tide_tables');
    await trade(demo, letter, 'Buy', 6, 'field_notes');
    await trade(demo, studio, 'Buy', 14, 'night_shift');
  };
}
