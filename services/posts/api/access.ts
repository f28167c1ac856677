// Who may read and write, by the ledger as it is at each request.
import { type Hidden, readHidden } from '#client/access/hiding.ts';
import { read } from '#client/calls/read.ts';
import type { Chain } from '#client/chain.ts';
import { MAX_SUPPLY } from '#client/keys/limits.ts';
import { readSoleKeys, requireRecentLedger } from '#client/posts/standing.ts';
import type { Session } from '../store/sessions.ts';
import { Refused } from './input.ts';

export interface Standing {
  /** The ledger's, in Unix seconds. */
  time: number;
  isHidden: boolean;
  isRegistered: boolean;
  /** A creator counts as holding every key of their own. */
  keysHeld: number;
}

export class Access {
  readonly #chain: Chain;
  readonly #now: () => number;
  #hidden: { ledger: number; creators: Hidden['creators'] } | undefined;

  constructor(chain: Chain, now: () => number) {
    this.#chain = chain;
    this.#now = now;
  }

  async hiddenCreators(): Promise<Hidden['creators']> {
    const { ledger } = await requireRecentLedger(this.#chain, { now: this.#now });
    return this.#hiddenAt(ledger);
  }

  /** `atLeast` is a ledger that the caller has seen, such as that of their own trade. */
  async standing({ account, key }: Session, creator: string, atLeast?: number): Promise<Standing> {
    const chain = this.#chain;
    const { ledger, time } = await requireRecentLedger(chain, { now: this.#now, atLeast });
    const [hidden, keys, holding] = await Promise.all([
      this.#hiddenAt(ledger),
      readSoleKeys(chain, account),
      read(chain, chain.keys.get_holder_key_count({ creator, holder: account })),
    ]);
    if (!keys?.includes(key))
      throw new Refused(401, 'The key that signed in can no longer act for this account alone.');
    return {
      time,
      isHidden: hidden.has(creator),
      isRegistered: holding.creator_exists,
      keysHeld: account === creator ? MAX_SUPPLY : holding.key_count,
    };
  }

  /** The list is the same for everyone, so it is read once a ledger. */
  async #hiddenAt(ledger: number): Promise<Hidden['creators']> {
    if (this.#hidden?.ledger === ledger) return this.#hidden.creators;
    const { creators } = await readHidden(this.#chain);
    this.#hidden = { ledger, creators };
    return creators;
  }
}
