import { read } from '#client/calls/read.ts';
import type { Chain } from '#client/chain.ts';
import type { QuoteResponse } from '#client/generated/keys.ts';
import { formatKeyCount, type Trade, tradeKeysIntent } from '#client/keys/intents.ts';
import { limitWithSlippage } from '#client/keys/quote.ts';
import { creatorName, type ShownCreator } from '#client/keys/shown.ts';
import { formatRounded } from '#client/tokens/rounding.ts';
import type { Intent } from '#client/transactions/intent.ts';
import { creatorPath } from '../paths.ts';
import { describeIdentity } from '../wording.ts';
import { identityCautions, impactCaution } from './cautions.ts';

/** A trade with what its review needs: the price as it moves, warnings, and words for the receipt. */
export function reviewedTrade(
  chain: Chain,
  trade: Trade & { creator: ShownCreator },
): Intent<QuoteResponse> {
  const { creator, trader, token, quote } = trade;
  const isBuy = quote.side === 'Buy';
  const order = { creator: creator.creator, quantity: quote.quantity };
  const latestQuote = isBuy
    ? chain.keys.get_buy_quote_for(order)
    : chain.keys.get_sell_quote_for({ ...order, holder: trader });
  const keys = `${formatKeyCount(quote.quantity)} of ${creatorName(creator)}`;
  const intent = tradeKeysIntent(chain, trade);
  const impact = impactCaution(creator, quote, token);
  return {
    ...intent,
    notes: [describeIdentity(creator), ...(intent.notes ?? [])],
    cautions: [...(isBuy ? identityCautions(creator) : []), ...(impact ? [impact] : [])],
    figure: {
      label: isBuy ? 'Cost' : 'Proceeds',
      hint: 'The price has moved. It is checked again before you sign.',
      isPayment: true,
      token,
      amount: quote.total_amount,
      read: async () => (await read(chain, latestQuote)).total_amount,
      worseWhen: isBuy ? 'higher' : 'lower',
      limit: limitWithSlippage(quote, trade.slippageBps),
    },
    tell: ({ result }) => ({
      headline: `You ${isBuy ? 'bought' : 'sold'} ${keys} for ${formatRounded(result.total_amount, token)}`,
      share: isBuy ? { text: `I bought ${keys}.`, path: creatorPath(creator.handle) } : undefined,
    }),
  };
}
