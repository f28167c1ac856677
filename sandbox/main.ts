// Runs an empty sandbox by itself: `node sandbox/main.ts --port 8000`.
import { Command, InvalidArgumentError } from 'commander';
import { listen } from '#services/listen.ts';
import { startSandbox } from './sandbox.ts';

function wholeNumberUpTo(max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from 0 to ${max}.`);
  };
}

const command = new Command('sandbox')
  .description('A local Stellar network with nothing deployed.')
  .option('--port <number>', 'port on 127.0.0.1; 0 takes a free one', wholeNumberUpTo(65_535), 8000)
  .option(
    '--close-ms <number>',
    'time between ledgers; 0 closes on demand',
    wholeNumberUpTo(60_000),
    1000,
  )
  .parse();
const { port, closeMs } = command.opts<{ port: number; closeMs: number }>();

try {
  const sandbox = await startSandbox({ closeMs });
  const { url } = await listen(sandbox.fetch, { port });
  console.log(`RPC        ${url}/rpc`);
  console.log(`Friendbot  ${url}/friendbot`);
  console.log(`Horizon    ${url}/horizon`);
  console.log(`Passphrase ${sandbox.passphrase}`);
} catch (error) {
  command.error(error instanceof Error ? error.message : String(error));
}
