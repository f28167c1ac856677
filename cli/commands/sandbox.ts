import { Command } from 'commander';
import { startSandbox } from '#sandbox/sandbox.ts';
import { listen } from '#services/listen.ts';
import { wholeNumber } from '../options.ts';

async function run({ port, closeMs }: { port: number; closeMs: number }): Promise<void> {
  const sandbox = await startSandbox({ closeMs });
  const { url } = await listen(sandbox.fetch, { port }).catch(async (error: unknown) => {
    await sandbox.stop();
    throw error;
  });
  console.log(`RPC        ${url}/rpc`);
  console.log(`Friendbot  ${url}/friendbot`);
  console.log(`Horizon    ${url}/horizon`);
  console.log(`Passphrase ${sandbox.passphrase}`);
}

export function sandboxCommand(): Command {
  return new Command('sandbox')
    .description('Run a local Stellar network with nothing deployed.')
    .option('--port <number>', 'port on 127.0.0.1; 0 takes a free one', wholeNumber(65_535), 8000)
    .option(
      '--close-ms <number>',
      'time between ledgers; 0 closes on demand',
      wholeNumber(60_000),
      1000,
    )
    .action(run);
}
