// The sandbox as a public endpoint would serve it: two busy nodes behind one URL, one of them late.
import * as v from 'valibot';
import { maxBodyBytes } from '../http/routes.ts';
import { ledgerOfId } from '../ledger/events.ts';
import type { Sandbox } from '../sandbox.ts';
import * as behaviours from './behaviours.ts';
import { answerWith, type RpcNode, type RpcRequest, type ServerFault } from './faults.ts';
import { startLaggingNode } from './lagging-node.ts';
import { seededRandom } from './random.ts';

export interface RoughOptions {
  /** The same seed meets the same series of requests with the same faults. */
  seed: number;
  /** How far the second node trails. 3,000 by default. */
  lagMs?: number;
}

export interface RoughSandbox {
  /** Serves what the sandbox does. `/rpc/calm` is its RPC with none of the faults. */
  fetch: RpcNode;
  stop(): void;
}

const chances = { overload: 0.06, fullQueue: 0.08, laggingNode: 0.4, lostReply: 0.05, surge: 0.05 };
/** Too short for the fee statistics to show. */
const surge = { inclusionFee: 1000n, sends: 4 };
const MAX_UNINDEXED_LEDGERS = 100;

const requestSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    id: v.optional(v.unknown()),
    method: v.string(),
    params: v.nullish(v.record(v.string(), v.unknown()), {}),
  }),
);

const startSchema = v.object({
  startLedger: v.nullish(v.number(), 0),
  pagination: v.nullish(v.object({ cursor: v.nullish(v.pipe(v.string(), v.regex(/^\d+-/))) }), {}),
});

function isLongScan({ method, params }: RpcRequest, sandbox: Sandbox): boolean {
  if (method !== 'getEvents' || behaviours.usesIndex(params)) return false;
  const start = v.safeParse(startSchema, params);
  if (!start.success) return false;
  const { startLedger, pagination } = start.output;
  const first = pagination.cursor ? ledgerOfId(pagination.cursor) : startLedger;
  const latest = sandbox.snapshot().history.ledgers.at(-1)?.sequence ?? 0;
  return latest - first > MAX_UNINDEXED_LEDGERS;
}

export async function roughen(sandbox: Sandbox, options: RoughOptions): Promise<RoughSandbox> {
  const random = seededRandom(options.seed);
  const lagging = await startLaggingNode(sandbox, options.lagMs ?? 3000);
  let surgeSendsLeft = 0;

  const loseReply: RpcNode = async (request) => {
    await sandbox.fetch(request);
    return new Response(null, { status: 504 });
  };

  function chooseFault(request: RpcRequest): ServerFault | undefined {
    if (random.chance(chances.overload)) return random.pick(behaviours.overloads);
    if (request.method === 'simulateTransaction' && random.chance(chances.fullQueue))
      return random.pick(behaviours.fullQueues);
    if (isLongScan(request, sandbox)) return behaviours.timeOut;
    if (request.method === 'sendTransaction') {
      if (surgeSendsLeft === 0 && random.chance(chances.surge)) surgeSendsLeft = surge.sends;
      if (surgeSendsLeft > 0) {
        surgeSendsLeft -= 1;
        return behaviours.outbid(request.params.transaction, surge.inclusionFee);
      }
      if (random.chance(chances.lostReply)) return { kind: 'divert', node: loseReply };
    }
    return random.chance(chances.laggingNode) ? { kind: 'divert', node: lagging.fetch } : undefined;
  }

  async function answerRpc(url: string, body: string): Promise<Response> {
    const forward = (node = sandbox.fetch): Promise<Response> =>
      node(new Request(url.replace('/rpc/calm', '/rpc'), { method: 'POST', body }));
    const parsed = v.safeParse(requestSchema, body);
    // Batches and the sandbox's own controls pass as they are.
    if (url.includes('/rpc/calm') || !parsed.success || parsed.output.method.startsWith('sandbox_'))
      return forward();
    const { id, ...request } = parsed.output;
    const response = await answerWith(behaviours.withoutDiagnostics(request), id, () =>
      answerWith(chooseFault(request), id, forward),
    );
    response.headers.set('access-control-allow-origin', '*');
    return response;
  }

  return {
    async fetch(request) {
      const isRpc = request.method === 'POST' && new URL(request.url).pathname.startsWith('/rpc');
      // The sandbox refuses a body that is over its limit without reading it.
      const isShort = Number(request.headers.get('content-length') ?? NaN) <= maxBodyBytes;
      return isRpc && isShort
        ? answerRpc(request.url, await request.text())
        : sandbox.fetch(request);
    },
    stop: () => lagging.stop(),
  };
}
