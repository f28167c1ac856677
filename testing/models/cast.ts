// Everyone and everything in a run. Addresses follow from names, so a seed replays exactly.
import { hash } from 'node:crypto';
import { Keypair } from '@stellar/stellar-sdk/base';
import { assetAddress, contractAddress } from '#client/deploy/creation.ts';
import { createSign } from '#sandbox/ed25519.ts';
import { passphrase } from '#sandbox/ledger/settings.ts';

/** By address. */
export const names = new Map<string, string>();
export const signers = new Map<string, ReturnType<typeof createSign>>();

function named(name: string, address: string): string {
  names.set(address, name);
  return address;
}

function account(name: string): string {
  const keypair = Keypair.fromRawEd25519Seed(hash('sha256', name, 'buffer'));
  signers.set(keypair.publicKey(), createSign(keypair));
  return named(name, keypair.publicKey());
}

export const admin = account('admin');
export const issuer = account('issuer');
export const operator = account('operator');
export const allocator = account('allocator');
export const relayer = account('relayer');
export const treasury = account('treasury');
/** Sends the calls that are open to anyone. It has no trustline, so it cannot receive USD. */
export const bystander = account('bystander');
export const users = ['ada', 'ben', 'cleo', 'dev', 'eva', 'finn'].map(account);

const contract = (label: string): string =>
  named(label, contractAddress(passphrase, { deployer: admin, label }));

export const access = contract('access');
export const keys = contract('keys');
export const markets = contract('markets');
export const commitments = contract('commitments');
export const receipts = named(
  'receipts',
  contractAddress(passphrase, { deployer: commitments, label: 'receipts' }),
);
export const feed = contract('feed');
/** A Stellar asset whose issuer can freeze and claw back. An account's balance has 63 bits. */
export const USD = named('USD', assetAddress(passphrase, 'USD', issuer));
/** A contract token, whose amounts use all of `i128`. */
export const BTC = contract('BTC');
export const tokens = [USD, BTC];
/** One more in USD than a commitment may use at a time. */
export const vaults = [USD, USD, USD, USD, USD, BTC, BTC].map((token, index) => ({
  address: contract(`vault${index}`),
  token,
  // Without an offset, a gift to the vault inflates its share price.
  decimalsOffset: index % 2 === 0 ? 6 : 0,
}));
