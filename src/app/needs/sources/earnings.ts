// A sum that grows is one matter until it is withdrawn, so each id names what was withdrawn before.
import { useChain } from '#chain/context.ts';
import type { Need, NeedSource } from '#chain/needs/need.ts';
import { type ChainQuery, chainQuery, on } from '#chain/query.ts';
import { read } from '#client/calls/read.ts';
import type { Chain } from '#client/chain.ts';
import { readTips } from '#client/donations/reads.ts';
import { readSoundTokens } from '#client/tokens/sound-tokens.ts';
import { managePath, TIPS_HASH } from '#features/keys/paths.ts';
import { sumIn, useReport } from './report.ts';

export function earningsQuery(chain: Chain, wallet: string): ChainQuery<Need[]> {
  return chainQuery({
    key: ['needs', 'earnings', wallet],
    async read(): Promise<Need[]> {
      const { own, token } = await read(chain, chain.keys.get_portfolio({ wallet }));
      if (!own || own.unpaid_fees === 0n) return [];
      const sum = sumIn(await readSoundTokens(chain, [token]), token, own.unpaid_fees);
      return [
        {
          id: `earnings:${own.earned_fees - own.unpaid_fees}`,
          urgency: 'money',
          title: `Earnings: ${sum} to withdraw`,
          subject: `Your share of the fees on @${own.handle}`,
          action: { label: 'Withdraw', to: managePath(own.handle) },
        },
      ];
    },
    refreshOn: [on('keys', ({ data }) => 'creator' in data && data.creator === wallet)],
  });
}

export function unpaidTipsQuery(chain: Chain, recipient: string): ChainQuery<Need[]> {
  return chainQuery({
    key: ['needs', 'tips', recipient],
    async read() {
      const unpaid = (await readTips(chain, recipient)).filter(
        ({ donations }) => donations.available > 0n,
      );
      const tokens = await readSoundTokens(
        chain,
        unpaid.map(({ token }) => token),
      );
      return unpaid.map(({ token, donations: { available, total } }): Need => ({
        id: `tips:${total - available}:${token}`,
        urgency: 'money',
        title: `Tips: ${sumIn(tokens, token, available)} to withdraw`,
        subject: 'Sent to you by others',
        action: { label: 'Withdraw', to: `/portfolio${TIPS_HASH}` },
      }));
    },
    refreshOn: [on('donations', ({ data }) => 'recipient' in data && data.recipient === recipient)],
  });
}

export const useEarningNeeds: NeedSource = (account = '') =>
  useReport('your earnings', account !== '', earningsQuery(useChain(), account), (needs) => needs);

export const useTipNeeds: NeedSource = (account = '') =>
  useReport('your tips', account !== '', unpaidTipsQuery(useChain(), account), (needs) => needs);
