// The code that `conviction upgrade` would put in place of what is installed.
import { readFileSync, statSync } from 'node:fs';
import type { InstalledCode } from '#client/access/contracts.ts';
import type { PendingUpgrade } from '#client/access/governance.ts';
import { requireSuccessor } from '#client/access/upgrades.ts';
import type { Chain } from '#client/chain.ts';
import { uploadCall, wasmHashOf } from '#client/deploy/creation.ts';
import { isUploaded } from '#client/deploy/steps.ts';
import type { Intent } from '#client/transactions/intent.ts';
import { readWasm } from '../package-files.ts';

const MAX_CODE_BYTES = 131_072;

export type Contract = InstalledCode & { pending: PendingUpgrade | undefined };

interface NewCode {
  successors: { contract: Contract; wasmHash: string }[];
  /** For the code that is not on the network yet. */
  uploads: Intent<unknown>[];
}

function readWasmFile(file: string): Uint8Array {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new Error(`There is no file at ${file}.`);
  if (stats.size > MAX_CODE_BYTES)
    throw new Error(`${file} is past the network's ${MAX_CODE_BYTES} bytes.`);
  return readFileSync(file);
}

/** This release's code, unless `file` names other. */
export async function findNewCode(
  chain: Chain,
  contracts: Contract[],
  file: string | undefined,
): Promise<NewCode> {
  const uploads = new Map<string, Intent<unknown>>();
  const successors: NewCode['successors'] = [];
  for (const contract of contracts) {
    const wasm = file ? readWasmFile(file) : readWasm(contract.build.name);
    const wasmHash = wasmHashOf(wasm);
    // Proposing the same code again would only restart its notice.
    if (wasmHash === contract.wasmHash || wasmHash === contract.pending?.wasmHash) continue;
    await requireSuccessor(chain, contract, wasm);
    if (!(await isUploaded(chain, wasmHash))) {
      uploads.set(wasmHash, {
        title: `Upload the new ${contract.build.name} code`,
        call: uploadCall(wasm),
      });
    }
    successors.push({ contract, wasmHash });
  }
  return { successors, uploads: [...uploads.values()] };
}
