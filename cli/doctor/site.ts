import { isDeepStrictEqual } from 'node:util';
import { type Config, parseConfig } from '#client/config.ts';
import { contentSecurityPolicy } from '../site/security-policy.ts';
import { examine, fail, type Finding, ok, type Verdict, warn } from './finding.ts';
import { ask, type Reply, type Web } from './web.ts';

const APPLY_RULES = 'Have the host apply _headers and _redirects, or nginx.conf.';
const PUBLISH = 'Run conviction site, with --base if it is in a folder, and upload all of it.';

function sourcesOf(policy: string, directive: string): string[] | undefined {
  return policy
    .split(';')
    .map((part) => part.trim().split(/\s+/))
    .find(([name]) => name === directive)
    ?.slice(1);
}

/** A browser enforces the header and the page's own tag, each in full. */
function judgePolicy({ headers, body }: Reply, config: Config, siteUrl: string): Verdict {
  const tag = /http-equiv="Content-Security-Policy" content="([^"]*)"/i.exec(body)?.[1];
  const policies = [
    ...(headers.get('content-security-policy')?.split(',') ?? []),
    tag ?? [],
  ].flat();
  if (policies.length === 0) return fail('There is no content security policy.', PUBLISH);
  const allows = (policy: string, origin: string): boolean =>
    (sourcesOf(policy, 'connect-src') ?? sourcesOf(policy, 'default-src') ?? ['*'])
      .map((source) => (source === "'self'" ? new URL(siteUrl).origin : source))
      .some((source) => source === '*' || source === origin || source === new URL(origin).protocol);
  const blocked = (sourcesOf(contentSecurityPolicy(config), 'connect-src') ?? [])
    .filter((origin) => URL.canParse(origin))
    .filter((origin) => !policies.every((policy) => allows(policy, origin)));
  if (blocked.length > 0) return fail(`It blocks ${blocked.join(' and ')}.`, PUBLISH);
  return ok('It lets the page reach every host in config.json.');
}

function judgeHeaders({ headers }: Reply): Verdict {
  const has = (name: string, value: RegExp): boolean => value.test(headers.get(name) ?? '');
  const absent = Object.entries({
    'frame-ancestors in Content-Security-Policy':
      has('content-security-policy', /frame-ancestors '(none|self)'/) ||
      has('x-frame-options', /deny|sameorigin/i),
    'Referrer-Policy': has('referrer-policy', /no-referrer/),
    'X-Content-Type-Options': has('x-content-type-options', /nosniff/),
  }).flatMap(([name, isSent]) => (isSent ? [] : [name]));
  if (absent.length === 0) return ok('All three security headers are sent.');
  return fail(`Not sent: ${absent.join(', ')}.`, APPLY_RULES);
}

/** With no word from the host, a browser guesses a lifetime from the file's age. */
function judgeCaching(files: Record<string, Reply>): Verdict {
  const cached = Object.entries(files)
    .filter(
      ([, { headers }]) =>
        !/no-cache|no-store|max-age=0\b/.test(headers.get('cache-control') ?? ''),
    )
    .map(([name]) => name);
  if (cached.length === 0) return ok('The page and config.json are checked on each visit.');
  return warn(
    `Browsers may keep an old ${cached.join(' and ')}.`,
    'Send Cache-Control: no-cache with them.',
  );
}

function judgeConfig({ status, body }: Reply, config: Config, siteUrl: string): Verdict {
  if (status !== 200) return fail(`It answers HTTP ${status}.`, PUBLISH);
  const served = parseConfig(JSON.parse(body), siteUrl);
  const fields = new Set([...Object.keys(served), ...Object.keys(config)] as (keyof Config)[]);
  const differing = [...fields].filter((name) => !isDeepStrictEqual(served[name], config[name]));
  if (differing.length === 0) return ok('It is this one.');
  return fail(`The site’s differs from this one in ${differing.join(', ')}.`, PUBLISH);
}

export async function checkSite(siteUrl: string, config: Config, web: Web): Promise<Finding[]> {
  const get = (path: string): Promise<Reply> => ask(new URL(path, siteUrl), web);
  const check = (name: string, judge: () => Promise<Verdict>): Promise<Finding> =>
    examine('site', name, judge, 'Check --site, and that the host is up.');
  const page = get('');

  const loads = await check('page', async () => {
    const { status, body } = await page;
    const script = /<script type="module"[^>]* src="([^"]+)"/.exec(body)?.[1];
    if (status !== 200 || !script) return fail(`HTTP ${status}, and not the app’s page.`, PUBLISH);
    const { headers } = await get(script);
    if (/javascript/.test(headers.get('content-type') ?? '')) return ok('It and its script load.');
    return fail(`Its script, ${script}, does not load.`, PUBLISH);
  });
  if (loads.status === 'fail') return [loads];

  const configFile = get('config.json');
  const rest = await Promise.all([
    check('config', async () => judgeConfig(await configFile, config, siteUrl)),
    check('policy', async () => judgePolicy(await page, config, siteUrl)),
    check('headers', async () => judgeHeaders(await page)),
    check('caching', async () =>
      judgeCaching({ 'index.html': await page, 'config.json': await configFile }),
    ),
    check('links', async () => {
      const { status, body } = await get('markets/1');
      if (!body.includes('id="root"')) {
        return fail(`A link to a pool gets HTTP ${status}, without the app.`, APPLY_RULES);
      }
      if (status === 200) return ok('A link to a pool opens.');
      return warn(`A link to a pool opens, but as HTTP ${status}.`, APPLY_RULES);
    }),
    check('missing files', async () => {
      const { status } = await get('assets/missing.js');
      if (status >= 400) return ok(`A missing script is HTTP ${status}.`);
      return fail(`A missing script is HTTP ${status}, which a browser may cache.`, APPLY_RULES);
    }),
  ]);
  return [loads, ...rest];
}
