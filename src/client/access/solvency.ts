import { readBalance } from '../balances.ts';
import type { Chain } from '../chain.ts';
import { read } from '../read.ts';

const moneyHolders = ['keys', 'markets', 'commitments', 'donations'] as const;

export interface Solvency {
  contract: (typeof moneyHolders)[number];
  /** The token's own figure for the contract's balance. */
  held: bigint;
  /** What the contract's books say it must be able to pay, fees included. */
  owed: bigint;
}

async function readOnce(
  chain: Chain,
  contract: Solvency['contract'],
  token: string,
): Promise<Solvency> {
  const [{ amount: held }, owed] = await Promise.all([
    readBalance(chain, token, chain[contract].address),
    read(chain, chain[contract].get_owed({ token })),
  ]);
  return { contract, held, owed };
}

/** Each contract's balance of `token`, against what it owes in that token. */
export function readSolvency(chain: Chain, token: string): Promise<Solvency[]> {
  return Promise.all(
    moneyHolders.map(async (contract) => {
      const first = await readOnce(chain, contract, token);
      // The two figures can come from either side of a payment, which would look like a shortfall.
      return first.held >= first.owed ? first : readOnce(chain, contract, token);
    }),
  );
}
