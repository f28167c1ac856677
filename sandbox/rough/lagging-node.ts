import { compileExecutor } from '../executor/compile.ts';
import { createRoutes } from '../http/routes.ts';
import { Network, type Snapshot } from '../network.ts';
import type { Sandbox } from '../sandbox.ts';
import type { RpcNode } from './faults.ts';

export interface LaggingNode {
  fetch: RpcNode;
  stop(): void;
}

/** The lag varies by one part in this many. */
const STEPS = 3;

/**
 * A second node, which sees the sandbox as it was `lagMs` ago and runs simulations on that state.
 * It judges a transaction by that state too, and passes on those that it does not refuse.
 */
export async function startLaggingNode(sandbox: Sandbox, lagMs: number): Promise<LaggingNode> {
  const past = [sandbox.snapshot()];
  const network = new Network(await compileExecutor(), () => 0, past[0]);
  const routes = createRoutes(network);
  let shown: Snapshot | undefined;
  const timer = setInterval(() => {
    if (past.push(sandbox.snapshot()) > STEPS + 1) past.shift();
  }, lagMs / STEPS);

  return {
    async fetch(request) {
      const { url, method } = request;
      const body = await request.text();
      const copy = (): Request => new Request(url, { method, body });
      const [oldest] = past;
      if (oldest && oldest !== shown) network.mirror((shown = oldest));
      const response = await routes.fetch(copy());
      if (!body.includes('"sendTransaction"')) return response;
      const reply = (await response.json()) as { result?: { status?: string } };
      return reply.result?.status === 'ERROR' ? Response.json(reply) : sandbox.fetch(copy());
    },
    stop: () => clearInterval(timer),
  };
}
