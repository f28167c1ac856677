// What creators and traders ask the keys contract to do, in words they can check before signing.
import type { Chain } from '../chain.ts';
import { countOf } from '../count-of.ts';
import type { Curve, Profile, QuoteResponse } from '../generated/keys.ts';
import { formatTokenAmount } from '../tokens/amounts.ts';
import type { Token } from '../tokens/tokens.ts';
import type { Intent } from '../transactions/intent.ts';
import { limitWithSlippage, type Quote } from './quote.ts';
import { creatorName, type ShownCreator } from './shown.ts';

type NamedCreator = Pick<ShownCreator, 'creator' | 'handle' | 'isHidden'>;

export function formatKeyCount(count: number): string {
  return countOf(count, 'key');
}

export interface Trade {
  creator: NamedCreator;
  trader: string;
  /** What keys are priced in. */
  token: Token;
  quote: Quote;
  slippageBps: number;
}

/** A buy or a sale, as `quote` says. The contract refuses it once the price moves past the slippage. */
export function tradeKeysIntent(chain: Chain, trade: Trade): Intent<QuoteResponse> {
  const { trader, token, quote } = trade;
  const { creator } = trade.creator;
  const { side, quantity } = quote;
  const limit = limitWithSlippage(quote, trade.slippageBps);
  const title = `${side} ${formatKeyCount(quantity)} of ${creatorName(trade.creator)}`;
  const limitText = formatTokenAmount(limit, token);
  if (side === 'Sell') {
    return {
      title,
      call: chain.keys.sell_keys({ creator, seller: trader, quantity, min_total: limit }),
      notes: [`If others sell first and you would get less than ${limitText}, nothing is sold.`],
    };
  }
  return {
    title,
    call: chain.keys.buy_keys({ creator, buyer: trader, quantity, max_total: limit }),
    spends: [{ token: token.address, maxAmount: limit }],
    notes: [
      `If others buy first and the cost passes ${limitText}, nothing is bought.`,
      'Whatever the keys do not cost comes back to you in the same transaction.',
    ],
  };
}

export interface Launch extends NamedCreator {
  curve: Curve;
  token: Token;
  /** Nobody can trade ahead of a launch, so this needs no slippage. */
  firstBuy?: Quote;
}

export function launchIntent(chain: Chain, launch: Launch): Intent<QuoteResponse> {
  const { creator, handle, curve, token, firstBuy } = launch;
  const quantity = firstBuy?.quantity ?? 0;
  const total = firstBuy?.total_amount ?? 0n;
  return {
    title: `Launch @${handle}${firstBuy ? ` and buy ${formatKeyCount(quantity)}` : ''}`,
    call: chain.keys.launch_creator({ creator, handle, curve, quantity, max_total: total }),
    spends: firstBuy && [{ token: token.address, maxAmount: total }],
    notes: [`The handle and the ${curve.toLowerCase()} curve can never be changed.`],
  };
}

export function setProfileIntent(
  chain: Chain,
  { creator, handle }: NamedCreator,
  profile: Profile,
): Intent<undefined> {
  return {
    title: `Update the profile of @${handle}`,
    call: chain.keys.set_creator_profile({ creator, ...profile }),
    notes: ['A profile is public, and earlier versions stay in the history of the ledger.'],
  };
}

export function setFeeRecipientIntent(
  chain: Chain,
  { creator, handle }: NamedCreator,
  recipient: string,
): Intent<undefined> {
  return {
    title: `Change who receives the earnings of @${handle}`,
    call: chain.keys.set_creator_fee_recipient({ creator, recipient }),
    notes: [`Withdrawals, of what is already earned too, will be paid to ${recipient}.`],
  };
}

export function withdrawEarningsIntent(
  chain: Chain,
  { creator, handle }: NamedCreator,
): Intent<bigint> {
  return {
    title: `Withdraw the earnings of @${handle}`,
    call: chain.keys.withdraw_creator_fees({ creator }),
  };
}
