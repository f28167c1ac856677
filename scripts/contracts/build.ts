// npm run build:contracts -- [names…] [--check]
import { parseArgs } from 'node:util';
import { writeBindings } from '../bindings/write-bindings.ts';
import { runScript } from '../run.ts';
import { compareBuilds, sha256, type Build } from '../rust/manifest.ts';
import { findToolchain, type Toolchain } from '../rust/toolchain.ts';
import { compile, wasmTarget } from './cargo.ts';
import { listContracts, selectCrates, type Crate } from './crates.ts';
import { hashSource, readArtifact, writeArtifact } from './manifest.ts';
import { pinReceipts, receiptsFirst } from './receipts-pin.ts';
import { interfaceOf, shakeSpec } from './spec-shaking.ts';
import { stage } from './stage.ts';

/** The network allows 128 KB. The rest is room for upgrades. */
const MAX_WASM_BYTES = 115 * 1024;

function build(toolchain: Toolchain, crate: Crate): Build {
  const sourceHash = hashSource(crate);
  const wasm = shakeSpec(compile(toolchain, crate));
  if (wasm.length > MAX_WASM_BYTES) {
    throw new Error(`${crate.name} is ${wasm.length} bytes; the limit is ${MAX_WASM_BYTES}.`);
  }
  return { wasm, manifest: { sourceHash, wasmHash: sha256(wasm), compiler: toolchain.compiler } };
}

function check(crate: Crate, built: Build): string {
  const remedy = `npm run build:contracts -- ${crate.name}`;
  return compareBuilds(built, readArtifact(crate), interfaceOf, remedy);
}

async function save(crate: Crate, built: Build): Promise<string> {
  writeArtifact(crate, built);
  await writeBindings(crate.name, built.wasm);
  if (crate.name === 'receipts') pinReceipts(built.manifest.wasmHash);
  return `${built.wasm.length} bytes`;
}

await runScript(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { check: { type: 'boolean' } },
  });
  const crates = receiptsFirst(selectCrates(listContracts(), positionals));
  using _lock = stage.lock();
  const toolchain = findToolchain(wasmTarget);
  for (const crate of crates) {
    const built = build(toolchain, crate);
    const outcome = values.check ? check(crate, built) : await save(crate, built);
    console.log(`${crate.name}: ${outcome}`);
  }
});
