import { netChanges } from '../events/transfers.ts';
import type { Network } from '../rpc/network.ts';
import { readToken, type Token } from '../tokens/tokens.ts';
import type { Foreseen } from './foresee.ts';
import type { Spend } from './intent.ts';

export interface Movement {
  token: Token;
  amount: bigint;
}

/** What a transaction will do to the signer's wallet, according to its simulation. */
export interface Review {
  /** `limit` is the most that the signature lets go, should the price move before the ledger closes. */
  leaves: (Movement & { limit: bigint })[];
  returns: Movement[];
  /** What the contract pays to other accounts, as when settling for someone else. */
  paysOthers: (Movement & { to: string })[];
  /** False when the server's simulation did not show every payment. `leaves` holds even so. */
  isComplete: boolean;
  /** In stroops, like `maxFee` and `bid`. */
  likelyFee: bigint;
  /** The fee in the envelope. The ledger cannot charge more. */
  maxFee: bigint;
  bid: bigint;
  /** Archived entries that this transaction brings back. Their rent is part of the fee. */
  restoredEntries: number;
  /** Why the address that the call names to be paid may be a mistake. */
  warning?: string;
}

export async function describeMovements(
  network: Network,
  signer: string,
  { transfers, isComplete }: Foreseen,
  authorised: Spend[],
): Promise<Pick<Review, 'leaves' | 'returns' | 'paysOthers' | 'isComplete'>> {
  const changes = netChanges(transfers, signer);
  const withToken = <T extends { token: string }>(
    items: T[],
  ): Promise<(Omit<T, 'token'> & { token: Token })[]> =>
    Promise.all(
      items.map(async (item) => ({ ...item, token: await readToken(network, item.token) })),
    );

  const gains = [...changes]
    .filter(([, amount]) => amount > 0n)
    .map(([token, amount]) => ({ token, amount }));
  const tokens = new Set([...changes.keys(), ...authorised.map(({ token }) => token)]);
  const losses = [...tokens].map((token) => {
    const limit = authorised.find((spend) => spend.token === token)?.maxAmount;
    const isReported = transfers.some((each) => each.token === token && each.from === signer);
    // A token may fail to report a transfer. What is authorised and unreported counts as gone.
    const amount = isReported ? -(changes.get(token) ?? 0n) : (limit ?? 0n);
    return { token, amount, limit: limit ?? amount };
  });
  const payouts = transfers.flatMap(({ token, to, amount }) =>
    to?.startsWith('G') && to !== signer && amount > 0n ? [{ token, to, amount }] : [],
  );
  const [leaves, returns, paysOthers] = await Promise.all([
    withToken(losses.filter(({ amount }) => amount > 0n)),
    withToken(gains),
    withToken(payouts),
  ]);
  return { leaves, returns, paysOthers, isComplete };
}
