import { NOBODY } from '#client/calls/read.ts';
import { type Chain, createChain } from '#client/chain.ts';
import { type Config, networkName } from '#client/config.ts';
import { WrongNetworkError } from '#client/errors/errors.ts';
import { buildEnvelope } from '#client/transactions/envelope.ts';
import { examine, fail, type Finding, formatDays, ok, type Verdict, warn } from './finding.ts';
import { checkBrowserAccess, type Web } from './web.ts';

/** Just under the 7 days that a server keeps by default, and that the indexer may be stopped for. */
const ENOUGH_HISTORY_SECONDS = 6 * 86_400;
/** A minute. Nodes behind one balancer differ by a ledger or two. */
const MAX_LEDGERS_BEHIND = 12;

/** A server that is only busy is asked again for this long. */
const HOLD_UP_MS = 3000;

export interface Server {
  /** Where it was named, such as `fallbackRpcUrls[0]`. */
  name: string;
  /** Whether browsers use it, and not only the commands. */
  isPublic: boolean;
  /** Asks this server alone. */
  chain: Chain;
}

export function serversOf(config: Config, timeoutMs: number, privateUrl?: string): Server[] {
  const server = (name: string, rpcUrl: string, isPublic = true): Server => ({
    name,
    isPublic,
    chain: createChain(
      { ...config, rpcUrl, fallbackRpcUrls: [] },
      { timeoutMs, retryDelaysMs: [], holdUpMs: Math.min(timeoutMs, HOLD_UP_MS) },
    ),
  });
  return [
    server('rpcUrl', config.rpcUrl),
    ...(config.fallbackRpcUrls ?? []).map((url, index) => server(`fallbackRpcUrls[${index}]`, url)),
    ...(privateUrl ? [server('--rpc-url', privateUrl, false)] : []),
  ];
}

async function judgeNetwork({ rpc, config, passphrase }: Chain): Promise<Verdict> {
  try {
    await rpc.getNetwork();
    return ok(`${new URL(config.rpcUrl).host} is on ${networkName(passphrase)}.`);
  } catch (error) {
    if (!(error instanceof WrongNetworkError)) throw error;
    return fail(
      `${error.problem}.`,
      'Correct networkPassphrase, or name a server of that network.',
    );
  }
}

async function judgeHistory({ rpc, config, access }: Chain): Promise<Verdict> {
  const health = await rpc.getHealth();
  // Some providers switch this method off, and no page would follow the ledger.
  const filter = { type: 'contract' as const, contractIds: [access.address] };
  await rpc.getEvents({ startLedger: health.latestLedger }, [filter], 1);
  const seconds = health.latestLedgerCloseTime - health.oldestLedgerCloseTime;
  if (health.oldestLedger <= (config.deployLedger ?? 0))
    return ok('Keeps all since the deployment.');
  if (seconds >= ENOUGH_HISTORY_SECONDS) return ok(`Keeps ${formatDays(seconds)}.`);
  return warn(
    `Keeps only ${formatDays(seconds)}; an indexer stopped for longer gets a gap.`,
    'Use a server that keeps 7 days (HISTORY_RETENTION_WINDOW=120960).',
  );
}

async function judgeDiagnostics({ rpc, access }: Chain): Promise<Verdict> {
  const envelope = buildEnvelope({ source: NOBODY, operation: access.version().operation });
  const { events } = await rpc.simulateTransaction(envelope.toXdr('base64'));
  if (events.length > 0) return ok('Simulations report their events.');
  return warn(
    'Simulations report no events, so some refusals are explained less exactly.',
    'Prefer a server with PREFLIGHT_ENABLE_DEBUG=true.',
  );
}

const latestLedgerOf = async ({ chain }: Server): Promise<number> =>
  (await chain.rpc.getHealth()).latestLedger;

/** All are asked at one moment, so that their ledgers can be compared. */
export function checkServers(servers: Server[], web: Web): Promise<Finding[][]> {
  const ledgers = servers.map(latestLedgerOf);
  const newest = Promise.all(ledgers.map((ledger) => ledger.catch(() => 0)));

  async function judgeLedger(index: number): Promise<Verdict> {
    const [ledger = 0, all] = await Promise.all([ledgers[index], newest]);
    const behind = Math.max(...all) - ledger;
    if (behind <= MAX_LEDGERS_BEHIND) return ok(`At ledger ${ledger}.`);
    return fail(`${behind} ledgers behind another server.`, 'Let it catch up, or replace it.');
  }

  return Promise.all(
    servers.map(async ({ name, chain, isPublic }, index) => {
      const remedy = 'Check the URL and its key, or name another server.';
      const network = await examine(name, 'network', () => judgeNetwork(chain), remedy);
      if (network.status === 'fail') return [network];
      const rest = await Promise.all([
        examine(name, 'ledger', () => judgeLedger(index)),
        examine(name, 'history', () => judgeHistory(chain)),
        examine(name, 'diagnostics', () => judgeDiagnostics(chain)),
        ...(isPublic ? [checkBrowserAccess(name, chain.config.rpcUrl, web)] : []),
      ]);
      return [network, ...rest];
    }),
  );
}

/** The first to answer from the right network, so that one which hangs holds nothing up. */
export function firstWorking(servers: Server[]): Promise<Chain | undefined> {
  const answers = servers.map((server) => latestLedgerOf(server).then(() => server.chain));
  return Promise.any(answers).catch(() => undefined);
}
