// What the frame, and each page that links lead to, will ask for as soon as it is rendered. This is
// part of the first script, so it must import no component.
import type { Connected } from '#chain/connect.ts';
import { installedCodeQuery } from '#chain/queries/code.ts';
import { governanceQuery } from '#chain/queries/governance.ts';
import { hiddenQuery } from '#chain/queries/hidden.ts';
import type { ChainQuery } from '#chain/query.ts';
import { parseHandle } from '#client/input/handle.ts';
import { creatorQuery, overviewQuery } from '#features/keys/queries.ts';
import { pressingPoolsQuery } from '#features/markets/list/queries.ts';
import { parsePoolId } from '#features/markets/paths.ts';
import { poolQuery } from '#features/markets/pool/queries.ts';
import { poolStatisticsQuery } from './pages/home/queries.ts';

/**
 * `path` is without the site's folder. Any other page asks for nothing until it is rendered, so
 * that its ledger entries and the frame's go in one request.
 */
export function startFirstReads({ chain, live, follow }: Connected, path: string): void {
  const start = <T>(query: ChainQuery<T>): void => void live.queryClient.prefetchQuery(query);
  const [, section, name = ''] = /^\/(markets|creators)\/([^/]+)\/?$/.exec(path) ?? [];
  const poolId = parsePoolId(name);
  const handle = parseHandle(name);

  if (path === '/') {
    start(poolStatisticsQuery(chain));
    start(pressingPoolsQuery(chain));
  } else if (section === 'markets' && poolId !== undefined) {
    start(poolQuery(chain, poolId));
  } else if (section === 'creators' && handle.ok) {
    start(creatorQuery(chain, handle.value));
    start(overviewQuery(chain));
  } else return;
  follow();
  start(hiddenQuery(chain));
  start(installedCodeQuery(chain));
  start(governanceQuery(chain));
}
