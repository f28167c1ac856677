// What the commands of the services that serve a SQLite file have in common.
import { Command } from 'commander';
import type { Config } from '#client/config.ts';
import { loadConfigFrom, webUrl, wholeNumber } from './options.ts';

export const RPC_VARIABLE = 'CONVICTION_RPC_URL';
const CONFIG_FLAG = '--config <path or URL>';

export interface ServiceFlags {
  config?: string;
  database: string;
  port: number;
  host: string;
  rateLimit: number;
  trustProxy: boolean;
}

/** Not a flag, since a provider's URL often holds a key. */
export function urlFromEnvironment(variable: string): string | undefined {
  const url = process.env[variable]?.trim();
  try {
    return url ? webUrl(url) : undefined;
  } catch {
    throw new Error(`${variable} must be an http or https URL.`);
  }
}

export async function loadServiceConfig({ config }: ServiceFlags): Promise<Config> {
  if (!config) throw new Error(`The option ${CONFIG_FLAG} is required.`);
  const published = await loadConfigFrom(config);
  return { ...published, rpcUrl: urlFromEnvironment(RPC_VARIABLE) ?? published.rpcUrl };
}

export function serviceCommand(name: string, port: number): Command {
  return new Command(name)
    .option(CONFIG_FLAG, "the deployment's config.json (required, except by backup)")
    .option('--database <file>', 'created if it does not exist', `${name}.sqlite`)
    .option('--port <number>', '0 takes a free one', wholeNumber(65_535), port)
    .option('--host <address>', 'address to listen on', '127.0.0.1')
    .option(
      '--rate-limit <number>',
      'requests a minute for each client; 0 for no limit',
      wholeNumber(1_000_000),
      600,
    )
    .option('--trust-proxy', 'take the client from the end of X-Forwarded-For', false);
}

/** `backUp` makes the copy, and says what it holds. */
export function backupCommand(backUp: (database: string, file: string) => string): Command {
  return new Command('backup')
    .description(
      'Copy the file that --database names, even while it is in use, and check the copy.',
    )
    .argument('<file>', 'the copy, which must not exist yet')
    .configureHelp({ showGlobalOptions: true })
    .action((file: string, _flags: unknown, command: Command) => {
      const { database } = command.optsWithGlobals<ServiceFlags>();
      console.log(`Wrote and checked ${file}: ${backUp(database, file)}.`);
    });
}
