import type { Command } from 'commander';
import type { Config } from '#client/config.ts';
import { countOf } from '#client/count-of.ts';
import { runUntilSignal } from '#services/lifecycle.ts';
import { listen } from '#services/listen.ts';
import { createLogger } from '#services/logger.ts';
import { startPosts } from '#services/posts/posts.ts';
import { format } from '#services/posts/store/format.ts';
import { countAll } from '#services/posts/store/posts.ts';
import { secretsInRpcUrls } from '#services/secrets.ts';
import { backUp } from '#services/sqlite/backup.ts';
import { isWebUrl, repeated, webUrl } from '../options.ts';
import {
  backupCommand,
  loadServiceConfig,
  RPC_VARIABLE,
  type ServiceFlags,
  serviceCommand,
} from '../service-command.ts';

interface PostsFlags extends ServiceFlags {
  site?: string[];
}

function chooseSites({ site, config: source = '' }: PostsFlags, { postsUrl }: Config): string[] {
  const known = isWebUrl(source) ? source : postsUrl;
  const urls = site ?? (known ? [known] : []);
  if (urls.length === 0)
    throw new Error(
      'config.json has no postsUrl. Add one, or name the site that people sign in to with --site.',
    );
  return urls.map((url) => new URL(url).origin);
}

async function runPosts(flags: PostsFlags): Promise<void> {
  const { database, port, host, rateLimit: requestsPerMinute, trustProxy } = flags;
  const config = await loadServiceConfig(flags);
  const sites = chooseSites(flags, config);
  const logger = createLogger({ name: 'posts', secrets: secretsInRpcUrls(config) });
  // The file holds every post in the clear, so it is for this user alone.
  process.umask(0o077);
  const posts = startPosts({ config, sites, database, logger, requestsPerMinute, trustProxy });
  const server = await listen(posts.fetch, { port, host }).catch(async (error: unknown) => {
    await posts.stop();
    throw error;
  });
  logger.info({ origin: server.url, database, sites }, 'Serving /health, /metrics and /v1');
  await runUntilSignal({ stop: () => server.close().then(() => posts.stop()) }, logger);
}

function backUpPosts(database: string, file: string): string {
  process.umask(0o077);
  const { posts, creators } = backUp(database, file, format, countAll);
  return `${countOf(posts, 'post')}, by ${countOf(creators, 'creator')}`;
}

export function postsCommand(): Command {
  return serviceCommand('posts', 8003)
    .description("Keep creators' posts in SQLite, and serve them to those who hold their keys.")
    .option(
      '--site <url>',
      'a site that people sign in to; may be repeated (default: that of --config, or of postsUrl)',
      repeated(webUrl),
    )
    .addHelpText(
      'after',
      `
Environment:
  ${RPC_VARIABLE}  optional; an RPC server to read in place of the config's`,
    )
    .addCommand(backupCommand(backUpPosts))
    .action(runPosts);
}
