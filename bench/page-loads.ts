// How much each page asks of the network before it shows live data, and before it is whole.
import { type Milestone, type PageLoad, recorder, recordLoad } from './page-recording.ts';
import { definePart, type Measured, type Part, type Scene } from './part.ts';
import { formatNumber, judged, median, table } from './report.ts';
import { PUBLIC_LEDGER_MS, startVisit } from './visit.ts';

const MAX_ROUND_TRIPS = 2;
const MAX_REQUESTS = 8;
const LOADS = 3;
/** It holds nothing but history, so without the indexer it waits for pages of RPC's events. */
const ALL_HISTORY = '`/activity`';
/** It asks every product, once the frame's reads are answered, and sorts their answers as one list. */
const ALL_PRODUCTS = '`/needs-you`';

type JudgedLoad = PageLoad & { isMet: boolean };
/** By route. */
type Loads = Map<string, JudgedLoad>;

function routesOf({ busy, pricePoolId, commitmentId }: Scene): Record<string, string> {
  const fixed = (...paths: string[]): Record<string, string> =>
    Object.fromEntries(paths.map((path) => [`\`${path}\``, path]));
  return {
    ...fixed('/', '/creators'),
    '`/creators/:handle`': `/creators/${busy.handle}`,
    ...fixed('/markets'),
    '`/markets/:id`': `/markets/${busy.poolId}`,
    '`/markets/:id`, price pool': `/markets/${pricePoolId}`,
    ...fixed('/markets/new', '/commitments'),
    '`/commitments/:id`': `/commitments/${commitmentId}`,
    ...fixed('/portfolio', '/leaderboard', '/prices', '/activity', '/admin'),
    ...fixed('/needs-you', '/limits'),
    '`/u/:who`': `/u/${busy.handle}`,
  };
}

function isMet({ firstData: { rounds } }: PageLoad, route: string, hasIndexer: boolean): boolean {
  if (route === ALL_PRODUCTS || (route === ALL_HISTORY && !hasIndexer)) return true;
  return rounds.length <= MAX_ROUND_TRIPS && rounds.flat().length <= MAX_REQUESTS;
}

async function loadEveryRoute(scene: Scene, hasIndexer: boolean): Promise<Loads> {
  const options = { ledgerCloseMs: PUBLIC_LEDGER_MS, hasIndexer };
  await using user = await startVisit(scene, options);
  await using admin = await startVisit(scene, { ...options, account: 'admin' });
  for (const { page } of [user, admin]) await page.addInitScript(recorder);
  const loads: Loads = new Map();
  for (const [route, path] of Object.entries(routesOf(scene))) {
    const { page } = path === '/admin' ? admin : user;
    const runs: PageLoad[] = [];
    for (let run = 0; run < LOADS; run++) runs.push(await recordLoad(page, path));
    const ms = median(runs.map((run) => run.firstData.ms));
    const load = runs.find((run) => run.firstData.ms === ms);
    if (!load) continue;
    const judgedLoad = { ...load, isMet: isMet(load, route, hasIndexer) };
    loads.set(route, judgedLoad);
    if (!judgedLoad.isMet) {
      const asked = load.firstData.rounds.map((round) => round.join(', ')).join('; then ');
      console.error(`${path}${hasIndexer ? '' : ', with no indexer,'} asks for ${asked}`);
    }
  }
  return loads;
}

const describe = ({ rounds, ms }: Milestone): string =>
  `${rounds.length} / ${rounds.flat().length} / ${formatNumber(ms)} ms`;

function report(measured: Measured<{ withIndexer: Loads; without: Loads }>[]): string {
  const columns = [
    ...measured.map(({ size, result }) => ({ title: size, loads: result.withIndexer })),
    ...measured.map(({ size, result }) => ({
      title: `${size}, no indexer`,
      loads: result.without,
    })),
  ];
  const tableOf = (cell: (load: JudgedLoad) => string): string => {
    const cells = columns.map(({ loads }) => [...loads.values()].map(cell));
    const routes = [...(columns[0]?.loads.keys() ?? [])];
    return table(
      ['Route', ...columns.map(({ title }) => title)],
      routes.map((route, row) => [route, ...cells.map((column) => column[row] ?? '')]),
    );
  };
  return [
    `Round trips in sequence / requests / time, until the first live data. Target: ${MAX_ROUND_TRIPS} and ${MAX_REQUESTS}, but none for ${ALL_PRODUCTS}, nor for ${ALL_HISTORY} with no indexer.`,
    tableOf((load) => judged(describe(load.firstData), load.isMet)),
    'The same until no placeholder is left, which has no target.',
    tableOf(({ whole }) => describe(whole)),
  ].join('\n\n');
}

export const pageLoads: Part = definePart(
  async (scene) => ({
    withIndexer: await loadEveryRoute(scene, true),
    without: await loadEveryRoute(scene, false),
  }),
  report,
);
