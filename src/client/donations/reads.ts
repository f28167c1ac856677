import { read } from '../calls/read.ts';
import type { Chain } from '../chain.ts';
import type { TokenDonations } from '../generated/donations.ts';

/** The contract's limit, which is also one page. */
const MAX_TOKENS_PER_RECIPIENT = 50;

/** A recipient's tips in every token they ever received, delisted ones included. */
export async function readTips(chain: Chain, recipient: string): Promise<TokenDonations[]> {
  const page = { recipient, cursor: 0, limit: MAX_TOKENS_PER_RECIPIENT };
  return (await read(chain, chain.donations.get_recipient_donations(page))).items;
}
