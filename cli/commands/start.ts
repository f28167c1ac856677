import { once } from 'node:events';
import { Command, Option } from 'commander';
import { wholeNumber } from '../options.ts';
import { buildSite } from '../site/build-site.ts';
import { startStack, type Stack, type StackOptions } from '../stack.ts';

export interface StartOptions {
  port: number;
  closeMs: number;
  seed: boolean;
  keeper: boolean;
  rough?: boolean;
  roughSeed?: number;
}

export function toStackOptions({ rough, roughSeed = 1, ...rest }: StartOptions): StackOptions {
  return { ...rest, rough: rough ? { seed: roughSeed } : undefined, indexer: true, posts: true };
}

export function addStartOptions(command: Command): Command {
  return command
    .option('--port <number>', 'port on 127.0.0.1; 0 takes a free one', wholeNumber(65_535), 8000)
    .option(
      '--close-ms <number>',
      'time between ledgers; 0 closes one as soon as a transaction waits',
      wholeNumber(60_000),
      1000,
    )
    .option('--no-seed', 'leave out the demo data')
    .option('--no-keeper', 'leave out the keeper')
    .option('--rough', 'serve RPC as a busy public server does: lagging, limited and terse')
    .addOption(
      new Option('--rough-seed <number>', 'chooses those faults (default: 1)')
        .argParser(wholeNumber(2 ** 31 - 1))
        .implies({ rough: true }),
    );
}

/** Runs what `start` starts until Ctrl-C, and then ends the process. */
export async function runUntilInterrupted(
  start: (
    options: Pick<StackOptions, 'signal' | 'onProgress'>,
  ) => Promise<Pick<Stack, 'url' | 'stop'>>,
): Promise<never> {
  const stopping = new AbortController();
  const { signal } = stopping;
  // Not `once`: npm and the terminal both pass on the same Ctrl-C.
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => stopping.abort());
  try {
    const running = await start({ signal, onProgress: (message) => console.log(message) });
    console.log(
      `\nConviction is running at ${running.url}\nPress Ctrl-C to stop. Nothing is kept.`,
    );
    if (!signal.aborted) await once(signal, 'abort');
    await running.stop();
  } catch (error) {
    if (signal.aborted) process.exit(0);
    // Ends a build that is still running beside the part that failed.
    stopping.abort();
    throw error;
  }
  process.exit(0);
}

export function startCommand(): Command {
  return addStartOptions(new Command('start'))
    .description('Run the product on a local sandbox network, with demo accounts.')
    .action((options: StartOptions) =>
      runUntilInterrupted(({ signal, onProgress }) =>
        startStack({
          ...toStackOptions(options),
          prepareSite: () => buildSite(() => onProgress?.('Building the site…'), signal),
          onProgress,
          signal,
        }),
      ),
    );
}
