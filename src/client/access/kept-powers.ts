// What an admin's key still holds once it has handed the admin role over.
import { read } from '../calls/read.ts';
import type { Chain } from '../chain.ts';
import { pairLabel, readPair } from '../prices/pairs.ts';
import { Role } from './roles.ts';

/** Each completes "It stays…". */
async function readKeptPowers(chain: Chain, user: string): Promise<string[]> {
  const [roles, { config: keys }, markets, commitments, pairs] = await Promise.all([
    read(chain, chain.access.get_roles({ user })),
    read(chain, chain.keys.get_overview()),
    read(chain, chain.markets.get_config()),
    read(chain, chain.commitments.get_config()),
    Promise.all(Object.values(chain.config.oracles).map((address) => readPair(chain, address))),
  ]);
  const powers: [isHeld: boolean, power: string][] = [
    [roles.includes(Role.Operator), 'an operator'],
    [roles.includes(Role.Allocator), 'an allocator'],
    [keys.treasury === user, 'the treasury of keys'],
    [keys.protocol_fee_recipient === user, 'the fee recipient of keys'],
    [markets.treasury === user, 'the treasury of pools'],
    [commitments.treasury === user, 'the treasury of commitments'],
    ...pairs.map(({ relayer, pair_name }): [boolean, string] => [
      relayer === user,
      `the relayer of ${pairLabel(pair_name)}`,
    ]),
  ];
  return powers.filter(([isHeld]) => isHeld).map(([, power]) => power);
}

/** For the review of either half of a handover. */
export async function keptPowersNote(chain: Chain, admin: string): Promise<string> {
  const powers = await readKeptPowers(chain, admin);
  if (powers.length === 0) return 'The present admin’s key keeps no role, treasury or price feed.';
  const list = new Intl.ListFormat('en-GB').format(powers);
  return `The present admin’s key stays ${list}, until the admin changes each.`;
}
