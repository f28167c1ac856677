import { Command } from 'commander';
import { createScrubber } from '../services/secrets.ts';
import { ClientError } from '../src/client/errors/errors.ts';
import { deployCommand } from './commands/deploy.ts';
import { indexerCommand } from './commands/indexer.ts';
import { keeperCommand } from './commands/keeper.ts';
import { siteCommand } from './commands/site.ts';
import { startCommand } from './commands/start.ts';
import { upgradeCommand } from './commands/upgrade.ts';
import { packageVersion } from './package-files.ts';

// Commander repeats a value that it refuses, and that may be a secret key given by mistake.
const scrub = createScrubber([]);
const writeError = (text: string): void => void process.stderr.write(scrub(text));

function hideSecrets(command: Command): Command {
  command.commands.forEach(hideSecrets);
  return command.configureOutput({ outputError: writeError });
}

const program = new Command('conviction')
  .description('Creator keys, prediction pools and commitments on Stellar.')
  .version(packageVersion())
  .addCommand(startCommand())
  .addCommand(deployCommand())
  .addCommand(upgradeCommand())
  .addCommand(siteCommand())
  .addCommand(keeperCommand())
  .addCommand(indexerCommand());

try {
  await hideSecrets(program).parseAsync();
} catch (error) {
  writeError(`${error instanceof Error ? error.message : String(error)}\n`);
  if (error instanceof ClientError && error.details) writeError(`${error.details}\n`);
  process.exitCode = 1;
}
