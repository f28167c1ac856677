// npm run lint:contracts -- [names…] [--fix]
import { parseArgs } from 'node:util';
import { run, runScript } from '../run.ts';
import { findToolchain } from '../rust/toolchain.ts';
import { clippy, wasmTarget } from './cargo.ts';
import { commonCrate, listContracts, selectCrates, workspaceFolder } from './crates.ts';
import { stage } from './stage.ts';

await runScript(() => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { fix: { type: 'boolean' } },
  });
  const crates = selectCrates([commonCrate, ...listContracts()], positionals);
  using _lock = stage.lock();
  const toolchain = findToolchain(wasmTarget);
  const roots = crates.map(({ folder }) => `${folder}/src/lib.rs`);
  const mode = values.fix ? [] : ['--check'];
  run('rustfmt', ['--edition=2024', ...mode, ...roots], {
    cwd: workspaceFolder,
    env: toolchain.env,
  });
  for (const crate of crates) clippy(toolchain, crate);
});
