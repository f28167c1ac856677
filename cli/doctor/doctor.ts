import { type Config, ConfigError, decodeConfig, parseConfig } from '#client/config.ts';
import { createScrubber, secretsInUrl } from '#services/secrets.ts';
import { isWebUrl, readConfigFile } from '../options.ts';
import { checkContracts } from './contracts.ts';
import { causeOf, fail, type Finding, ok, skip } from './finding.ts';
import { checkIndexer } from './indexer.ts';
import { checkPosts } from './posts.ts';
import { checkServers, firstWorking, serversOf } from './servers.ts';
import { checkSite } from './site.ts';
import { ask, type Web } from './web.ts';

export interface Patient {
  /** A path or a URL. By default the site's own, or else `site/config.json`. */
  config?: string;
  site?: string;
  /** A server that only the commands use. */
  rpcUrl?: string;
  /** For each request. */
  timeoutMs: number;
}

const MAX_DETAIL_LENGTH = 400;

/** Not `loadConfig`, which would try again and again. */
async function readConfig(source: string, web: Web): Promise<Config> {
  if (!isWebUrl(source)) return parseConfig(await readConfigFile(source), web.siteUrl);
  const { status, body } = await ask(source, web);
  if (status !== 200) throw new ConfigError([`the server answered HTTP ${status}`]);
  return parseConfig(await decodeConfig(Buffer.from(body)), source);
}

async function checkAll(config: Config, web: Web, rpcUrl?: string): Promise<Finding[]> {
  const servers = serversOf(config, web.timeoutMs, rpcUrl);
  const noServer = { subject: 'contracts', check: 'all', ...skip('No server can be asked.') };
  const noSite = { subject: 'site', check: 'all', ...skip('Give its address with --site.') };
  const findings = await Promise.all([
    checkServers(servers, web),
    firstWorking(servers).then((chain) => (chain ? checkContracts(chain) : [noServer])),
    checkIndexer(config, web),
    checkPosts(config, web),
    web.siteUrl ? checkSite(web.siteUrl, config, web) : Promise.resolve(noSite),
  ]);
  return [{ subject: 'config.json', check: 'format', ...ok('Valid.') }, ...findings.flat(2)];
}

/** A detail may quote a server, which may repeat its key or send anything at all. */
function madeSafe(findings: Finding[], urls: (string | undefined)[]): Finding[] {
  const scrub = createScrubber(
    urls.flatMap((url) => (url && isWebUrl(url) ? secretsInUrl(url) : [])),
  );
  return findings.map((finding) => ({
    ...finding,
    detail: scrub(finding.detail)
      .replaceAll(/\p{C}+/gu, ' ')
      .slice(0, MAX_DETAIL_LENGTH),
  }));
}

/** Reads only, and never throws: what cannot be read is a finding. */
export async function diagnose({
  config: given,
  site,
  rpcUrl,
  timeoutMs,
}: Patient): Promise<Finding[]> {
  const siteUrl =
    site && new URL(new URL(site).pathname.replace(/\/?(index\.html)?$/, '/'), site).href;
  const source = given ?? (siteUrl ? `${siteUrl}config.json` : 'site/config.json');
  const web = { siteUrl, timeoutMs };
  const urls = [given, rpcUrl];
  try {
    const config = await readConfig(source, web);
    urls.push(config.rpcUrl, config.indexerUrl, config.postsUrl, ...(config.fallbackRpcUrls ?? []));
    return madeSafe(await checkAll(config, web, rpcUrl), urls);
  } catch (error) {
    const problems = error instanceof ConfigError ? error.problems.join('; ') : causeOf(error);
    const verdict = fail(
      `Cannot be used: ${problems}.`,
      'Correct it, or name another with --config.',
    );
    return madeSafe([{ subject: 'config.json', check: 'format', ...verdict }], urls);
  }
}
