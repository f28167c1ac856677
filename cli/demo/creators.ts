// The demo's creators, on all three curves. They are also its crowd, so that feeds and rankings show
// handles. user1 is @night_shift; user2 and user3 are free to launch.
import { read } from '#client/calls/read.ts';
import type { Curve } from '#client/generated/keys.ts';
import { launchIntent } from '#client/keys/intents.ts';
import { openingTerms, quoteTrade } from '#client/keys/quote.ts';
import { xlm } from '#client/tokens/tokens.ts';
import type { Signer } from '#client/transactions/signer.ts';
import type { Demo } from './demo.ts';

interface Launch {
  curve: Curve;
  /** Their own first buy. */
  quantity: number;
  profile?: { name: string; bio: string; link?: string };
}

const launches = {
  paper_planes: { curve: 'Linear', quantity: 0 },
  sourdough_lab: {
    curve: 'Linear',
    quantity: 4,
    profile: { name: 'Sourdough Lab', bio: 'One loaf a week, with the failures written up too.' },
  },
  tide_tables: {
    curve: 'Flat',
    quantity: 20,
    profile: {
      name: 'Tide Tables',
      bio: 'A weekly letter about coasts, ports and the weather that moves them.',
      link: 'https://example.org/tide-tables',
    },
  },
  field_notes: {
    curve: 'Linear',
    quantity: 8,
    profile: {
      name: 'Field Notes',
      bio: 'Recordings of birds, rivers and railway stations, a new place each month.',
    },
  },
  pixel_orchard: {
    curve: 'Quadratic',
    quantity: 3,
    profile: { name: 'Pixel Orchard', bio: 'Small games about growing things, made in the open.' },
  },
  night_shift: {
    curve: 'Linear',
    quantity: 5,
    profile: {
      name: 'Night Shift Radio',
      bio: 'Two hours of slow electronic music for people who are still awake.',
      link: 'https://example.com/night-shift',
    },
  },
  dark_skies: {
    curve: 'Linear',
    quantity: 6,
    profile: { name: 'Dark Skies', bio: 'What to look for overhead tonight, with no telescope.' },
  },
  endgame_club: {
    curve: 'Quadratic',
    quantity: 4,
    profile: {
      name: 'Endgame Club',
      bio: 'A chess study each morning, and its answer each night.',
    },
  },
} satisfies Record<string, Launch>;

export type Handle = keyof typeof launches;
export type Creators = Record<Handle, Signer>;

export async function launchCreators(demo: Demo): Promise<Creators> {
  const { chain } = demo;
  const { config } = await read(chain, chain.keys.get_overview());
  const creators: Record<string, Signer> = {};
  for (const [handle, { curve, quantity, profile }] of Object.entries<Launch>(launches)) {
    const signer = handle === 'night_shift' ? demo.accounts.user1 : await demo.newAccount();
    const creator = signer.address;
    const market = { terms: openingTerms(config, curve), supply: 0 };
    const firstBuy = quoteTrade(market, { side: 'Buy', quantity }, 0);
    const token = xlm(chain);
    await demo.send(signer, launchIntent(chain, { creator, handle, curve, token, firstBuy }));
    if (profile)
      await demo.send(signer, chain.keys.set_creator_profile({ creator, link: '', ...profile }));
    creators[handle] = signer;
  }
  return creators as Creators;
}
