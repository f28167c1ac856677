import * as v from 'valibot';
import { NOBODY } from '#client/calls/read.ts';
import type { Config } from '#client/config.ts';
import { readChallenge } from '#client/posts/challenge.ts';
import { examine, fail, type Finding, ok, skip, type Verdict, warn } from './finding.ts';
import { ask, type Web } from './web.ts';

const healthSchema = v.object({ status: v.string(), problems: v.array(v.string()) });
const challengeSchema = v.union([
  v.object({ message: v.string() }),
  v.object({ error: v.string() }),
]);

async function judge(postsUrl: string, config: Config, web: Web): Promise<Verdict> {
  async function get(endpoint: string, query: Record<string, string> = {}): Promise<unknown> {
    const url = new URL(postsUrl);
    url.pathname = url.pathname.replace(/\/?$/, endpoint);
    url.search = String(new URLSearchParams(query));
    const { status, body } = await ask(url, web);
    if (!body.startsWith('{')) throw new Error(`HTTP ${status}, and not the posts service’s reply`);
    return JSON.parse(body);
  }

  const { status, problems } = v.parse(healthSchema, await get('/health'));
  const detail = [`It is ${status}.`, ...problems].join(' ');
  if (status === 'failing') return fail(detail, 'See Health in docs/posts.md.');
  const query = { account: NOBODY, ...(web.siteUrl && { site: new URL(web.siteUrl).origin }) };
  const reply = v.parse(challengeSchema, await get('/v1/challenge', query));
  if ('error' in reply) return fail(reply.error, 'Start it with this site’s address as --site.');
  const site = /^Sign in to (\S+)/.exec(reply.message)?.[1] ?? '';
  if (!readChallenge(config, { site, account: NOBODY }, reply.message))
    return fail('It serves another deployment.', 'Start it with this config.json.');
  return status === 'ok' ? ok(`It signs people in to ${site}.`) : warn(detail, 'Run this again.');
}

export function checkPosts(config: Config, web: Web): Promise<Finding> {
  const { postsUrl } = config;
  return examine(
    'posts',
    'health',
    async () => (postsUrl ? judge(postsUrl, config, web) : skip('None is configured.')),
    'Start conviction posts, or correct postsUrl.',
  );
}
