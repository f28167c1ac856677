// Pools and creators whose text an operator has taken out of sight. The money contracts know nothing
// of it and still return that text, so whatever shows it must look here.
import { ScVal } from '@stellar/stellar-sdk/xdr';
import { readList } from '../calls/pages.ts';
import { read } from '../calls/read.ts';
import type { Chain } from '../chain.ts';
import type { Subject } from '../generated/access.ts';
import { readInstance } from '../ledger/instances.ts';
import type { Intent } from '../transactions/intent.ts';

export interface Hidden {
  pools: ReadonlySet<bigint>;
  creators: ReadonlySet<string>;
}

/** The instance gets this key at the first hiding, and is read on every page anyway. */
const COUNT_KEY = ScVal.scvSymbol('hidden');

export async function readHidden(chain: Chain): Promise<Hidden> {
  const instance = await readInstance(chain, chain.access.address);
  const subjects = instance?.storage.some(({ key }) => key.equals(COUNT_KEY))
    ? await readList((cursor, limit) => read(chain, chain.access.get_hidden({ cursor, limit })))
    : [];
  return {
    pools: new Set(subjects.flatMap(({ tag, values }) => (tag === 'Pool' ? values : []))),
    creators: new Set(subjects.flatMap(({ tag, values }) => (tag === 'Creator' ? values : []))),
  };
}

export function setHiddenIntent(
  chain: Chain,
  change: { operator: string; subject: Subject; hidden: boolean },
): Intent<undefined> {
  const { tag, values } = change.subject;
  const name = tag === 'Pool' ? `pool ${values[0]}` : 'a creator';
  const who =
    tag === 'Creator' ? [`The creator is ${values[0]}. Their pools are not affected.`] : [];
  const effect = change.hidden
    ? 'Its text leaves every list, search and feed of this site, and stays on the ledger. Those with money in it can still take it out.'
    : 'Its text is listed again.';
  return {
    title: change.hidden ? `Hide ${name}` : `Show ${name} again`,
    call: chain.access.set_hidden(change),
    notes: [...who, effect],
  };
}
