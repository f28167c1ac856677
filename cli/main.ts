import { Command } from 'commander';
import { ClientError } from '#client/errors/errors.ts';
import { createScrubber } from '#services/secrets.ts';
import { packageVersion } from './package-files.ts';

// Commander repeats a value that it refuses, and that may be a secret key given by mistake.
const scrub = createScrubber([]);
const writeError = (text: string): void => void process.stderr.write(scrub(text));

function hideSecrets(command: Command): Command {
  command.commands.forEach(hideSecrets);
  return command.configureOutput({ outputError: writeError });
}

const loaders: Record<string, () => Promise<Command>> = {
  start: async () => (await import('./commands/start.ts')).startCommand(),
  deploy: async () => (await import('./commands/deploy.ts')).deployCommand(),
  upgrade: async () => (await import('./commands/upgrade.ts')).upgradeCommand(),
  site: async () => (await import('./commands/site.ts')).siteCommand(),
  doctor: async () => (await import('./commands/doctor.ts')).doctorCommand(),
  keygen: async () => (await import('./commands/keygen.ts')).keygenCommand(),
  sandbox: async () => (await import('./commands/sandbox.ts')).sandboxCommand(),
  keeper: async () => (await import('./commands/keeper.ts')).keeperCommand(),
  indexer: async () => (await import('./commands/indexer.ts')).indexerCommand(),
  posts: async () => (await import('./commands/posts.ts')).postsCommand(),
};

/** Only the one that is named, so that a service does not keep the sandbox in memory. Help needs all. */
function loadCommands(asked: string | undefined): Promise<Command[]> {
  const all = Object.entries(loaders);
  const named = all.filter(([name]) => name === asked);
  return Promise.all((named.length > 0 ? named : all).map(([, load]) => load()));
}

const program = new Command('conviction')
  .description('Creator keys, prediction pools and commitments on Stellar.')
  .version(packageVersion());
for (const command of await loadCommands(process.argv[2])) program.addCommand(command);

try {
  await hideSecrets(program).parseAsync();
} catch (error) {
  writeError(`${error instanceof Error ? error.message : String(error)}\n`);
  if (error instanceof ClientError && error.details) writeError(`${error.details}\n`);
  process.exitCode = 1;
}
