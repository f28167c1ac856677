import * as v from 'valibot';
import type { Config } from '#client/config.ts';
import { syncSchema } from '#client/indexer/replies.ts';
import { examine, fail, type Finding, ok, skip, type Verdict, warn } from './finding.ts';
import { ask, type Web } from './web.ts';

const healthSchema = v.object({ status: v.string(), problems: v.array(v.string()) });
const replySchema = v.object({ sync: syncSchema });
const SEE_DOCS = 'See Health in docs/indexer.md.';
const WAIT = 'Wait until it has caught up.';

async function judge(indexerUrl: string, access: string, web: Web): Promise<Verdict> {
  async function get(endpoint: string): Promise<unknown> {
    const url = new URL(indexerUrl);
    url.pathname = url.pathname.replace(/\/?$/, endpoint);
    const { status, body } = await ask(url, web);
    if (!body.startsWith('{')) throw new Error(`HTTP ${status}, and not the indexer’s reply`);
    return JSON.parse(body);
  }

  const { status, problems } = v.parse(healthSchema, await get('/health'));
  const detail = [`It is ${status}.`, ...problems].join(' ');
  if (status === 'failing') return fail(detail, SEE_DOCS);
  const totals = await get('/v1/totals');
  // It refuses every query until its file is open, which is long if the file is being converted.
  if (status === 'starting' && !v.is(replySchema, totals)) return warn(detail, WAIT);
  const { sync } = v.parse(replySchema, totals);
  if (sync.deployment !== access) {
    return fail('It follows another deployment.', 'Start it with this config.json and a new file.');
  }
  if (status === 'ok') return ok(`Caught up, at ledger ${sync.ledger}.`);
  return warn(detail, status === 'starting' ? WAIT : SEE_DOCS);
}

export function checkIndexer({ indexerUrl, contracts }: Config, web: Web): Promise<Finding> {
  return examine(
    'indexer',
    'health',
    async () =>
      indexerUrl ? judge(indexerUrl, contracts.access, web) : skip('None is configured.'),
    'Start conviction indexer, or correct indexerUrl.',
  );
}
