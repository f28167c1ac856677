import type { Chain } from '../chain.ts';
import { formatTokenAmount } from '../tokens/amounts.ts';
import type { Token } from '../tokens/tokens.ts';
import type { Intent } from '../transactions/intent.ts';

export interface Tip {
  donor: string;
  recipient: string;
  /** How the review names the recipient; their address by default. */
  recipientName?: string;
  token: Token;
  amount: bigint;
}

export function tipIntent(chain: Chain, tip: Tip): Intent<undefined> {
  const { donor, recipient, recipientName = recipient, token, amount } = tip;
  return {
    title: `Tip ${formatTokenAmount(amount, token)} to ${recipientName}`,
    call: chain.donations.donate({ donor, recipient, token: token.address, amount }),
    spends: [{ token: token.address, maxAmount: amount }],
    notes: ['All of a tip goes to its recipient, and it cannot be taken back.'],
  };
}

export function withdrawTipsIntent(chain: Chain, recipient: string, token: Token): Intent<bigint> {
  return {
    title: `Withdraw tips in ${token.symbol}`,
    call: chain.donations.withdraw({ recipient, token: token.address }),
    payouts: [{ token: token.address, to: recipient }],
  };
}
