// npm run build:contracts -- [names…] [--check] [--rehearsal]
import { parseArgs } from 'node:util';
import { writeBindings } from '../bindings/write-bindings.ts';
import { runScript } from '../run.ts';
import { compareBuilds, sha256, type Build } from '../rust/manifest.ts';
import { findToolchain, type Toolchain } from '../rust/toolchain.ts';
import { compile, wasmTarget } from './cargo.ts';
import { listContracts, selectCrates } from './crates.ts';
import {
  artifactName,
  artifactsOf,
  hashSource,
  readArtifact,
  writeArtifact,
  type Artifact,
} from './manifest.ts';
import { interfaceOf, shakeSpec } from './spec-shaking.ts';
import { stage } from './stage.ts';

/** The network allows 128 KB. The rest is room for upgrades. */
const MAX_WASM_BYTES = 100 * 1024;

function build(toolchain: Toolchain, artifact: Artifact): Build {
  const sourceHash = hashSource(artifact.crate);
  const wasm = shakeSpec(compile(toolchain, artifact));
  if (wasm.length > MAX_WASM_BYTES) {
    throw new Error(
      `${artifactName(artifact)} is ${wasm.length} bytes; the limit is ${MAX_WASM_BYTES}.`,
    );
  }
  return { wasm, manifest: { sourceHash, wasmHash: sha256(wasm), compiler: toolchain.compiler } };
}

function check(artifact: Artifact, built: Build): string {
  const remedy = `npm run build:contracts -- ${artifact.crate.name}`;
  return compareBuilds(built, readArtifact(artifact), interfaceOf, remedy);
}

async function save(artifact: Artifact, built: Build): Promise<string> {
  writeArtifact(artifact, built);
  if (!artifact.isRehearsal) await writeBindings(artifact.crate.name, built.wasm);
  return `${built.wasm.length} bytes`;
}

await runScript(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { check: { type: 'boolean' }, rehearsal: { type: 'boolean' } },
  });
  const crates = selectCrates(listContracts(), positionals);
  using _lock = stage.lock();
  const toolchain = findToolchain(wasmTarget);
  for (const artifact of crates.flatMap((crate) => artifactsOf(crate, values.rehearsal))) {
    const built = build(toolchain, artifact);
    const outcome = values.check ? check(artifact, built) : await save(artifact, built);
    console.log(`${artifactName(artifact)}: ${outcome}`);
  }
});
