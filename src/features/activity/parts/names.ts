// Events and records know pools by number, and tokens and people by address.
import type { Hidden } from '#client/access/hiding.ts';
import type { Chain } from '#client/chain.ts';
import { readHandle } from '#client/keys/handles.ts';
import { readPoolsById } from '#client/markets/reads.ts';
import { type ShownPool, showPools } from '#client/markets/shown.ts';
import { readSoundTokens, type Tokens } from '#client/tokens/sound-tokens.ts';
import type { Sources } from './merge.ts';

export interface Subjects {
  pools: bigint[];
  tokens: string[];
  people: string[];
}

export interface Names {
  pools: Map<bigint, ShownPool>;
  tokens: Tokens;
  /** Has none of a hidden creator. */
  handles: Map<string, string>;
  hiddenCreators: ReadonlySet<string>;
}

export const NO_NAMES: Names = {
  pools: new Map(),
  tokens: new Map(),
  handles: new Map(),
  hiddenCreators: new Set(),
};

const distinct = <T>(values: T[]): T[] => [...new Set(values)];

export function subjectsOf(transactions: Sources[]): Subjects {
  const all = transactions.flatMap(({ events }) => events.flatMap(({ data }) => data ?? []));
  const fields = (...names: string[]): string[] =>
    distinct(
      all.flatMap((data) =>
        Object.entries(data).flatMap(([name, value]) =>
          names.includes(name) && typeof value === 'string' ? value : [],
        ),
      ),
    );
  return {
    pools: distinct(transactions.flatMap(({ poolIds }) => poolIds)),
    tokens: fields('token', 'asset_address'),
    people: fields('creator', 'donor', 'recipient', 'owner', 'previous_owner'),
  };
}

/** Whether its row can be written. An address will do in place of a handle. */
export function hasNames(transaction: Sources, names: Names): boolean {
  const { pools, tokens } = subjectsOf([transaction]);
  return pools.every((id) => names.pools.has(id)) && tokens.every((each) => names.tokens.has(each));
}

export async function readNames(chain: Chain, subjects: Subjects, hidden: Hidden): Promise<Names> {
  const people = subjects.people.filter((address) => !hidden.creators.has(address));
  const [pools, tokens, handles] = await Promise.all([
    readPoolsById(chain, subjects.pools).then((found) => showPools(chain, found, hidden.pools)),
    readSoundTokens(chain, subjects.tokens),
    Promise.all(
      people.map(async (address) => [address, await readHandle(chain, address)] as const),
    ),
  ]);
  return {
    pools: new Map(pools.map((pool) => [pool.pool_id, pool])),
    tokens,
    handles: new Map(handles.flatMap(([address, handle]) => (handle ? [[address, handle]] : []))),
    hiddenCreators: hidden.creators,
  };
}
