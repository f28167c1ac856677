import type { SorobanTransactionData } from '@stellar/stellar-sdk/xdr';
import { prepareUnchecked } from '#testing/unchecked.ts';
import type { World } from '#testing/world.ts';

const asMeasured = (data: SorobanTransactionData) => ({
  data,
  likelyResourceFee: data.resourceFee,
});

/** From now on the world's calls declare exactly what simulation gave, as the stock SDK's do. */
export function withoutPadding<W extends World>(world: W): W {
  world.prepare = (signer, action) =>
    prepareUnchecked(
      world.chain,
      signer.address,
      'call' in action ? action.call : action,
      asMeasured,
    );
  return world;
}
