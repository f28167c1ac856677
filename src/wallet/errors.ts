import { networkName } from '#client/config.ts';
import { ClientError } from '#client/errors/errors.ts';

/** The wallet did not give access or a signature. Nothing was sent. */
export class WalletError extends ClientError {
  override readonly name = 'WalletError';
}

export class NoFreighterError extends WalletError {
  constructor() {
    super('Freighter was not found in this browser. Install it, then reload this page.');
  }
}

export function wrongNetworkSentence(walletPassphrase: string, sitePassphrase: string): string {
  const site = networkName(sitePassphrase);
  return `Freighter is on ${networkName(walletPassphrase)}, but this site uses ${site}. Switch Freighter to ${site}.`;
}
