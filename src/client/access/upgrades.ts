import { decodeBytes } from '@stellar/stellar-sdk/xdr';
import { bind } from '../calls/contract.ts';
import type { Chain } from '../chain.ts';
import { ClientError } from '../errors/errors.ts';
import { accessSpec } from '../generated/access.ts';
import { readInstance } from '../ledger/instances.ts';
import { codeKey } from '../ledger/ledger-keys.ts';
import type { Network } from '../rpc/network.ts';
import type { Intent } from '../transactions/intent.ts';
import { exportedFunctions, statedVersion } from './wasm.ts';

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

/**
 * Another contract's Wasm would lock in everything that this one holds. So may an older version,
 * which cannot read the records of a later one.
 */
export async function requireSuccessor(
  network: Network,
  { name, address }: Target,
  wasm: Uint8Array,
): Promise<void> {
  const installed = (await readInstance(network, address))?.wasmHash;
  const current = installed && (await readWasmCode(network, installed));
  if (!current) throw new ClientError(`There is no ${name} contract at ${address} to upgrade.`);
  const reason = lostFunctions(current, wasm) ?? lowerVersion(current, wasm);
  if (reason) throw new ClientError(`This is not a later version of ${name}: ${reason}.`);
}

function lostFunctions(current: Uint8Array, next: Uint8Array): string | undefined {
  const offered = exportedFunctions(next);
  const lost = exportedFunctions(current).filter((each) => !offered.includes(each));
  const more = lost.length > 3 ? ` and ${lost.length - 3} more` : '';
  return lost.length > 0 ? `it lacks ${lost.slice(0, 3).join(', ')}${more}` : undefined;
}

function lowerVersion(current: Uint8Array, next: Uint8Array): string | undefined {
  const [installed, offered] = [statedVersion(current), statedVersion(next)];
  if (offered >= installed) return undefined;
  const stated = offered > 0 ? `is the older version ${offered}` : 'states no version';
  return `it ${stated}, and version ${installed} is installed`;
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

export function sealIntent(
  chain: Chain,
  admin: string,
  { name, address }: Target,
): Intent<undefined> {
  return {
    title: `Seal ${name} for good`,
    call: chain.access.seal({ admin, contract: address }),
    notes: [
      `The code of ${name} can then never be upgraded, not even to mend a fault that puts money at risk. A pending proposal is withdrawn.`,
      name === 'access'
        ? 'This makes every other seal binding. Contracts without one can still be upgraded.'
        : 'The seal binds only once access is sealed too, since new code for access could lift it.',
      ...(name === 'commitments'
        ? ['Seal receipts too: new code for it could take any commitment that has a receipt.']
        : []),
    ],
  };
}
