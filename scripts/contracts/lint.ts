// npm run lint:contracts -- [names…] [--fix]
import { parseArgs } from 'node:util';
import { run, runScript } from '../run.ts';
import { clippy } from './cargo.ts';
import { commonCrate, listContracts, selectCrates, workspaceFolder } from './crates.ts';
import { lockStage } from './stage.ts';
import { findToolchain } from './toolchain.ts';

await runScript(() => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { fix: { type: 'boolean' } },
  });
  const crates = selectCrates([commonCrate, ...listContracts()], positionals);
  using _lock = lockStage();
  const toolchain = findToolchain();
  const roots = crates.map(({ folder }) => `${folder}/src/lib.rs`);
  const mode = values.fix ? [] : ['--check'];
  run('rustfmt', ['--edition=2024', ...mode, ...roots], {
    cwd: workspaceFolder,
    env: toolchain.env,
  });
  for (const crate of crates) clippy(toolchain, crate);
});
