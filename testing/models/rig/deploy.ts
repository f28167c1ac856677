import * as xdr from '@stellar/stellar-sdk/xdr';
import { readWasm } from '#cli/package-files.ts';
import { bind, type Call } from '#client/calls/contract.ts';
import { createAssetCall, createContractCall, uploadCall } from '#client/deploy/creation.ts';
import { accessSpec } from '#client/generated/access.ts';
import { tokenSpec } from '#client/sandbox/generated/token.ts';
import { decode, encode } from '#sandbox/encoding.ts';
import { accountId, newAccount } from '#sandbox/ledger/account-entry.ts';
import { writeAccount } from '#sandbox/ledger/accounts.ts';
import { release1 } from '#testing/releases/release.ts';
import { access, admin, BTC, bystander, issuer, names, signers, USD } from '../cast.ts';
import { UPGRADE_DELAY } from '../common/access.ts';
import { assetSpec } from '../common/tokens.ts';
import type { Ledger } from './ledger.ts';
import type { Deploy } from './subject.ts';

const REVOCABLE_WITH_CLAWBACK = 0b1010;
const UPGRADED = ['access', 'keys', 'markets', 'commitments'];

export const CURRENT_VERSION = 2;

export function wasmOf(name: string, version: number): Uint8Array {
  return version === 1 && UPGRADED.includes(name) ? release1.wasm(name) : readWasm(name);
}

export function send(ledger: Ledger, source: string, call: Call<unknown>): void {
  const signed = ledger.prepare(source, call);
  const answer = 'refusal' in signed ? signed : ledger.apply(signed);
  if ('refusal' in answer) throw new Error(`Setting up was refused: ${answer.refusal}.`);
}

/** No Soroban operation can do this. */
function allowFreezingAndClawback({ entries }: Ledger): void {
  const key = encode(
    xdr.LedgerKey.account(new xdr.LedgerKeyAccount({ accountId: accountId(issuer) })),
  );
  const entry = decode(xdr.LedgerEntry, entries.get(key)?.entry ?? '');
  Object.assign(entry.data.value, { flags: REVOCABLE_WITH_CLAWBACK });
  entries.write({ key, entry: encode(entry), liveUntil: null });
}

/** Makes the accounts, the tokens and `access`, and returns the means to add contracts. */
export function deployBasics(ledger: Ledger, version: number): Deploy {
  const uploaded = new Set<string>();
  const upload = (name: string): void => {
    if (!uploaded.has(name)) send(ledger, admin, uploadCall(wasmOf(name, version)));
    uploaded.add(name);
  };
  const deploy: Deploy = (spec, address, args) => {
    const wasm = wasmOf(spec.name, version);
    upload(spec.name);
    const origin = { deployer: admin, label: names.get(address) ?? '' };
    const encoded = spec.functions['__constructor']?.encodeArgs(args as never) ?? [];
    send(ledger, admin, createContractCall(origin, wasm, encoded));
  };
  deploy.upload = upload;
  for (const address of signers.keys()) {
    writeAccount(ledger.entries, newAccount(address, 10n ** 11n, 0n), 1);
  }
  allowFreezingAndClawback(ledger);
  send(ledger, issuer, createAssetCall('USD', issuer));
  for (const addr of signers.keys()) {
    if (addr !== issuer && addr !== bystander)
      send(ledger, addr, bind(assetSpec, USD).trust({ addr }));
  }
  deploy(tokenSpec, BTC, { admin: issuer });
  deploy(accessSpec, access, { admin, upgrade_delay: UPGRADE_DELAY });
  return deploy;
}
