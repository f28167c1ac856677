// A call in words, made from its function and arguments alone.
import { encodeBytes } from '@stellar/stellar-sdk/xdr';
import { ownContracts } from '../access/contracts.ts';
import { roleNames } from '../access/roles.ts';
import type { Chain } from '../chain.ts';
import { formatBps } from '../tokens/amounts.ts';

export interface Argument {
  label: string;
  /** Exactly what is passed. May be text that a stranger wrote. */
  value: string;
  /** What the value is known to stand for, such as "markets" for an address, or a pool's question. */
  meaning?: string;
  /** A number that may be an amount, in a token's smallest unit. */
  isRaw?: boolean;
}

/** What a signer should know of the calls that hand over control. */
const NOTES = new Map([
  [
    'propose_upgrade',
    'New code can change any rule and move any deposit. Compare the hash with a build of your own.',
  ],
  ['propose_admin', 'Once the new admin accepts, this account is no longer the admin.'],
  ['mint_receipt', 'From now on whoever holds the receipt owns the commitment.'],
  ['transfer', 'This gives away the receipt’s whole commitment.'],
  ['transfer_from', 'This gives away the receipt’s whole commitment.'],
  ['approve', 'Whoever is approved can take the receipt’s whole commitment.'],
  ['approve_for_all', 'The operator can take every commitment whose receipt this account holds.'],
]);

function inWords(name: string): string {
  const words = name.replace(/_bps$/, '').replaceAll('_', ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function meaningOf(
  { config, nativeToken }: Chain,
  name: string,
  value: unknown,
): string | undefined {
  if (typeof value === 'number' && name.endsWith('_bps')) return formatBps(value);
  if (typeof value === 'bigint' && /_(time|at|by)$/.test(name) && value > 0n && value < 2n ** 37n)
    return new Date(Number(value) * 1000).toUTCString();
  if (name === 'role') return new Map(Object.entries(roleNames)).get(String(value));
  const token = Object.entries({ XLM: nativeToken, ...config.tokens }).find(
    ([, address]) => address === value,
  );
  return token?.[0] ?? ownContracts(config).find(({ address }) => address === value)?.name;
}

/** Structs and lists become a line for each value in them. */
function flatten(chain: Chain, path: string[], value: unknown): Argument[] {
  const label = path.map(inWords).join(' › ');
  if (value instanceof Uint8Array) return [{ label, value: encodeBytes(value, 'hex') }];
  if (typeof value === 'object' && value !== null) {
    const parts = Object.entries(value).flatMap(([key, part]) =>
      flatten(chain, [...path, Array.isArray(value) ? `${Number(key) + 1}` : key], part),
    );
    if (parts.length > 0 || path.length === 0) return parts;
  }
  const isPlain = ['string', 'number', 'bigint', 'boolean'].includes(typeof value);
  if (!isPlain) return [{ label, value: '', meaning: 'None' }];
  const name = path.at(-1) ?? '';
  const meaning = meaningOf(chain, name, value);
  const isRaw = typeof value === 'bigint' && !meaning && !name.endsWith('id');
  return [{ label, value: String(value), meaning, isRaw }];
}

export function describeCall(
  chain: Chain,
  contract: string,
  method: string,
  args: unknown,
): { title: string; notes: string[]; givesAway?: string; args: Argument[] } {
  const note = NOTES.get(method);
  return {
    title:
      method === 'trust'
        ? `Add a trustline for ${contract}`
        : `${inWords(method)} (${contract} contract)`,
    notes: note ? [note] : [],
    givesAway: method === 'transfer' ? 'The whole commitment' : undefined,
    args: flatten(chain, [], args),
  };
}
