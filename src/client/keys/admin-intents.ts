// What the admin asks the keys contract to do.
import type { Chain } from '../chain.ts';
import { formatBps, formatTokenAmount } from '../tokens/amounts.ts';
import type { Token } from '../tokens/tokens.ts';
import type { Intent } from '../transactions/intent.ts';

const NEW_KEYS_ONLY =
  'This applies only to creators with no keys out. The others keep their terms until their last key is sold.';

interface AmountChange {
  admin: string;
  amount: bigint;
  token: Token;
}

interface RateChange {
  admin: string;
  bps: number;
}

interface AddressChange {
  admin: string;
  address: string;
}

export function setKeyPriceIntent(chain: Chain, change: AmountChange): Intent<undefined> {
  return {
    title: `Set the first key’s price to ${formatTokenAmount(change.amount, change.token)}`,
    call: chain.keys.set_key_price({ admin: change.admin, price: change.amount }),
    notes: [NEW_KEYS_ONLY],
  };
}

export function setSlopeIntent(chain: Chain, change: AmountChange): Intent<undefined> {
  return {
    title: `Set the slope to ${formatTokenAmount(change.amount, change.token)}`,
    call: chain.keys.set_curve_slope({ admin: change.admin, slope: change.amount }),
    notes: [NEW_KEYS_ONLY],
  };
}

export function setTradeFeeIntent(chain: Chain, { admin, bps }: RateChange): Intent<undefined> {
  return {
    title: `Set the trade fee to ${formatBps(bps)}`,
    call: chain.keys.set_trade_fee({ admin, trade_fee_bps: bps }),
    notes: [NEW_KEYS_ONLY],
  };
}

/** `bps` is the protocol's share of each fee; the creator gets the rest. */
export function setFeeSplitIntent(chain: Chain, { admin, bps }: RateChange): Intent<undefined> {
  return {
    title: `Give the protocol ${formatBps(bps)} of each trade fee`,
    call: chain.keys.set_fee_config({ admin, creator_bps: 10_000 - bps, protocol_bps: bps }),
    notes: [
      `Every creator gets ${formatBps(10_000 - bps)} from the next trade on. What traders pay and receive stays the same.`,
    ],
  };
}

export function setTreasuryIntent(chain: Chain, change: AddressChange): Intent<undefined> {
  return {
    title: 'Change the treasury for key fees',
    call: chain.keys.set_treasury_address({ admin: change.admin, treasury: change.address }),
    notes: [`While no fee recipient is set, protocol earnings will be paid to ${change.address}.`],
  };
}

export function setProtocolRecipientIntent(chain: Chain, change: AddressChange): Intent<undefined> {
  return {
    title: 'Change who receives the protocol’s key fees',
    call: chain.keys.set_protocol_fee_recipient({ admin: change.admin, recipient: change.address }),
    notes: [
      `Withdrawals, of what is already earned too, will be paid to ${change.address}.`,
      'From now on the treasury is passed over: a fee recipient can be changed, but not cleared.',
    ],
  };
}

/** Anyone may sign this, since it can pay only the recipient that the admin chose. */
export function withdrawProtocolFeesIntent(chain: Chain): Intent<bigint> {
  return { title: 'Pay out the protocol’s key fees', call: chain.keys.withdraw_protocol_fees() };
}
