import { decodeBytes } from '@stellar/stellar-sdk/xdr';
import type { Chain } from '../chain.ts';
import { bind } from '../contract.ts';
import { ClientError } from '../errors/errors.ts';
import { accessSpec } from '../generated/access.ts';
import { readInstance } from '../instances.ts';
import { codeKey } from '../ledger-keys.ts';
import type { Network } from '../network.ts';
import type { Intent } from '../transactions/intent.ts';
import { exportedFunctions } from './wasm-exports.ts';

interface Target {
  name: string;
  address: string;
}

/** Undefined when no code with this hash was uploaded. */
export async function readWasmCode(
  network: Network,
  wasmHash: string,
): Promise<Uint8Array | undefined> {
  const { data } = await network.readEntry(codeKey(wasmHash));
  return data?.type === 'contractCode' ? data.contractCode.code : undefined;
}

/** Another contract's Wasm, installed by mistake, would lock in everything that this one holds. */
export async function requireSuccessor(
  network: Network,
  { name, address }: Target,
  wasm: Uint8Array,
): Promise<void> {
  const installed = (await readInstance(network, address))?.wasmHash;
  const current = installed && (await readWasmCode(network, installed));
  if (!current) throw new ClientError(`There is no ${name} contract at ${address} to upgrade.`);
  const offered = exportedFunctions(wasm);
  const lost = exportedFunctions(current).filter((each) => !offered.includes(each));
  if (lost.length === 0) return;
  const more = lost.length > 3 ? ` and ${lost.length - 3} more` : '';
  throw new ClientError(
    `This is not a later version of ${name}: it lacks ${lost.slice(0, 3).join(', ')}${more}.`,
  );
}

export function proposeUpgradeIntent(
  chain: Chain,
  admin: string,
  { name, address }: Target,
  wasmHash: string,
): Intent<undefined> {
  return {
    title: `Propose an upgrade of ${name}`,
    call: chain.access.propose_upgrade({
      admin,
      contract: address,
      wasm_hash: decodeBytes(wasmHash, 'hex'),
    }),
    notes: [
      `The new code has the hash ${wasmHash}.`,
      'Every user is told at once. When the notice period ends, anyone can install it.',
    ],
  };
}

export function cancelUpgradeIntent(
  chain: Chain,
  admin: string,
  { name, address }: Target,
): Intent<undefined> {
  return {
    title: `Cancel the upgrade of ${name}`,
    call: chain.access.cancel_upgrade({ admin, contract: address }),
  };
}

export function applyUpgradeIntent({ name, address }: Target): Intent<undefined> {
  // `upgrade` is alike in every contract, and its errors are those of access.
  return { title: `Install the upgrade of ${name}`, call: bind(accessSpec, address).upgrade() };
}
