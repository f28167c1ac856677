// "Pool 10, outcome 1" tells a signer nothing, so the ledger is asked what those numbers stand for.
import { read } from '../calls/read.ts';
import type { Chain } from '../chain.ts';
import { readWords } from '../markets/shown.ts';
import type { Argument } from './wording.ts';

/** Call it once the simulation has passed: the pool then exists. */
export async function withPoolWords(chain: Chain, args: Argument[]): Promise<Argument[]> {
  const id = args.find(({ label }) => label === 'Pool id');
  if (!id) return args;
  const pool = await read(chain, chain.markets.get_pool({ pool_id: BigInt(id.value) }));
  const { description, outcomes } = await readWords(chain, pool);
  return args.map((each) => {
    if (each === id) return { ...each, label: 'Pool', meaning: description.trim() || undefined };
    return each.label === 'Outcome' ? { ...each, meaning: outcomes[Number(each.value)] } : each;
  });
}
