import { address, i128, struct, symbol, tuple } from '../calls/codec.ts';
import { read } from '../calls/read.ts';
import type { Chain } from '../chain.ts';
import { RpcError } from '../errors/errors.ts';
import { persistentKey } from '../ledger/ledger-keys.ts';
import { readToken, tokenAt } from '../tokens/tokens.ts';

export const moneyHolders = ['keys', 'markets', 'commitments', 'donations'] as const;
export type MoneyHolder = (typeof moneyHolders)[number];

interface Figures {
  /** The token's own figure for the contract's balance. */
  held: bigint;
  /** What the contract's books say it must be able to pay, fees included. */
  owed: bigint;
}

/** Without figures when the contract or the token is missing or fails, so that the rest still show. */
export type Solvency = { contract: MoneyHolder } & (Figures | Record<keyof Figures, undefined>);

/** A Stellar asset's balances are ledger entries, and all four of those come in one request. */
async function readHeld(chain: Chain, token: string, holder: string): Promise<bigint> {
  const isStellarAsset = token === chain.nativeToken || (await readToken(chain, token)).asset;
  if (!isStellarAsset) return read(chain, tokenAt(token).balance({ id: holder }));
  const key = tuple(symbol, address).encode(['Balance', holder]);
  const { data } = await chain.readEntry(persistentKey(token, key));
  if (data?.type !== 'contractData') return 0n;
  return struct({ amount: i128 }).decode(data.contractData.val).amount;
}

async function readFigures(chain: Chain, contract: MoneyHolder, token: string): Promise<Figures> {
  const [held, owed] = await Promise.all([
    readHeld(chain, token, chain[contract].address),
    read(chain, chain[contract].get_owed({ token })),
  ]);
  return { held, owed };
}

async function readOne(chain: Chain, contract: MoneyHolder, token: string): Promise<Solvency> {
  try {
    const first = await readFigures(chain, contract, token);
    // The two figures can come from either side of a payment, which would look like a shortfall.
    const figures = first.held >= first.owed ? first : await readFigures(chain, contract, token);
    return { contract, ...figures };
  } catch (error) {
    if (error instanceof RpcError) throw error;
    return { contract, held: undefined, owed: undefined };
  }
}

/** How much less of `token` the contract holds than it owes; 0 when it is covered or unreadable. */
export async function readShortfall(
  chain: Chain,
  contract: MoneyHolder,
  token: string,
): Promise<bigint> {
  const { held, owed } = await readOne(chain, contract, token);
  return held !== undefined && held < owed ? owed - held : 0n;
}

/** Each contract's balance of `token`, against what it owes in that token. */
export function readSolvency(chain: Chain, token: string): Promise<Solvency[]> {
  return Promise.all(moneyHolders.map((contract) => readOne(chain, contract, token)));
}
