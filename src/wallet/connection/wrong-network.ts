import { networkName } from '#client/config.ts';

export function wrongNetworkSentence(wallet: string, its: string, ours: string): string {
  const site = networkName(ours);
  return `${wallet} is on ${networkName(its)}, but this site uses ${site}. Switch ${wallet} to ${site}.`;
}
