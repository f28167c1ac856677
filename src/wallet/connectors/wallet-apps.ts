// Wallet apps that a phone's browser can open, by the links that they registered with WalletConnect.

interface WalletApp {
  name: string;
  scheme: string;
  /** Takes the pairing code as `?uri=`. */
  pairAt: string;
}

export const FREIGHTER_APP: WalletApp = {
  name: 'Freighter',
  scheme: 'freighterwallet://',
  pairAt: 'freighterwallet://wc-redirect/wc',
};

export const WALLET_APPS: WalletApp[] = [
  FREIGHTER_APP,
  { name: 'LOBSTR', scheme: 'lobstr://', pairAt: 'lobstr://wc' },
];

export const pairingLink = ({ pairAt }: WalletApp, uri: string): string =>
  `${pairAt}?uri=${encodeURIComponent(uri)}`;
