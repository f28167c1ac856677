// `commitments` creates `receipts` itself, from the one Wasm whose hash stands in its source.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { workspaceFolder, type Crate } from './crates.ts';

export function receiptsFirst(crates: Crate[]): Crate[] {
  return crates.toSorted((a, b) => Number(b.name === 'receipts') - Number(a.name === 'receipts'));
}

export function pinReceipts(wasmHash: string): void {
  const source = `// Written by \`npm run build:contracts -- receipts\`. Do not edit.

use soroban_sdk::{BytesN, Env, bytesn};

pub fn wasm_hash(env: &Env) -> BytesN<32> {
    bytesn!(
        env,
        0x${wasmHash}
    )
}
`;
  writeFileSync(path.join(workspaceFolder, 'commitments/src/receipts_code.rs'), source);
}
