// npm run build:contracts -- [names…] [--check] [--rehearsal]
import { parseArgs } from 'node:util';
import { writeBindings } from '../bindings/write-bindings.ts';
import { runScript } from '../run.ts';
import { compile } from './cargo.ts';
import { listContracts, selectCrates } from './crates.ts';
import {
  artifactName,
  artifactsOf,
  hashSource,
  readArtifact,
  sha256,
  writeArtifact,
  type Artifact,
  type Manifest,
} from './manifest.ts';
import { interfaceOf, shakeSpec } from './spec-shaking.ts';
import { lockStage } from './stage.ts';
import { findToolchain, type Toolchain } from './toolchain.ts';

/** The network allows 128 KB. The rest is room for upgrades. */
const MAX_WASM_BYTES = 100 * 1024;

interface Build {
  wasm: Uint8Array;
  manifest: Manifest;
}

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

/** Another compiler gives other bytes, so then only source and interface can be compared. */
function check(artifact: Artifact, built: Build): string {
  const committed = readArtifact(artifact);
  const outOfDate = (what: string): Error =>
    new Error(
      `${artifactName(artifact)}: ${what}. Run: npm run build:contracts -- ${artifact.crate.name}`,
    );
  if (built.manifest.sourceHash !== committed.manifest.sourceHash) {
    throw outOfDate('the source has changed since the committed Wasm was built');
  }
  if (built.manifest.wasmHash === sha256(committed.wasm)) return 'identical to the committed Wasm';
  if (built.manifest.compiler === committed.manifest.compiler) {
    throw outOfDate('the same compiler gives other bytes than the committed Wasm');
  }
  if (interfaceOf(built.wasm).join() !== interfaceOf(committed.wasm).join()) {
    throw outOfDate('the committed Wasm has another interface');
  }
  return `same interface; the bytes can only be verified with ${committed.manifest.compiler}`;
}

async function save(artifact: Artifact, { wasm, manifest }: Build): Promise<string> {
  writeArtifact(artifact, wasm, manifest);
  if (!artifact.isRehearsal) await writeBindings(artifact.crate.name, wasm);
  return `${wasm.length} bytes`;
}

await runScript(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { check: { type: 'boolean' }, rehearsal: { type: 'boolean' } },
  });
  const crates = selectCrates(listContracts(), positionals);
  using _lock = lockStage();
  const toolchain = findToolchain();
  for (const artifact of crates.flatMap((crate) => artifactsOf(crate, values.rehearsal))) {
    const built = build(toolchain, artifact);
    const outcome = values.check ? check(artifact, built) : await save(artifact, built);
    console.log(`${artifactName(artifact)}: ${outcome}`);
  }
});
