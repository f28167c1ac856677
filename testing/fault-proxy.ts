// Stands between a client and the sandbox, and misbehaves on request. The sandbox behind it is real.
import { once } from 'node:events';
import {
  createServer,
  type IncomingMessage,
  request as httpRequest,
  type ServerResponse,
} from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { answerWith, type RpcRequest, type ServerFault } from '#sandbox/rough/faults.ts';
import { startLaggingNode } from '#sandbox/rough/lagging-node.ts';
import type { Sandbox } from '#sandbox/sandbox.ts';

export type { RpcRequest };

export type Fault =
  | ServerFault
  /** The request never arrives. */
  | { kind: 'drop' }
  /** The request arrives and takes effect, but its reply is lost. */
  | { kind: 'lose-reply' }
  /** No reply, ever. The request does not arrive. */
  | { kind: 'hang' }
  | { kind: 'delay'; ms: number };

export type FaultRule = (request: RpcRequest) => Fault | undefined;

export interface FaultProxy {
  /** Use it in place of the RPC URL. Other paths of its origin reach the server untouched. */
  url: string;
  /** Every request received, oldest first. */
  requests: RpcRequest[];
  /** Replaces the rule. Without one, everything passes. */
  inject(rule?: FaultRule): void;
  stop(): Promise<void>;
}

/** A rule that applies `faults` in order to the next requests for `method`, and then lets them pass. */
export function nextRequests(method: string, ...faults: Fault[]): FaultRule {
  return (request) => (request.method === method ? faults.shift() : undefined);
}

/** Sends a request to a node that stays at the sandbox's present state, whatever happens later. */
export async function stuckNode(sandbox: Sandbox): Promise<Fault> {
  const node = await startLaggingNode(sandbox, 1);
  node.stop();
  return { kind: 'divert', node: node.fetch };
}

async function passThrough(
  url: URL,
  incoming: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const outgoing = httpRequest(url, { method: incoming.method, headers: incoming.headers });
  const [[reply]] = await Promise.all([
    once(outgoing, 'response') as Promise<[IncomingMessage]>,
    pipeline(incoming, outgoing),
  ]);
  await pipeline(reply, response.writeHead(reply.statusCode ?? 502, reply.headers));
}

export async function startFaultProxy(rpcUrl: string): Promise<FaultProxy> {
  const requests: RpcRequest[] = [];
  let rule: FaultRule | undefined;

  async function handle(incoming: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const target = new URL(new URL(rpcUrl).origin + incoming.url);
    if (target.pathname !== '/rpc') return passThrough(target, incoming, response);
    const body = await text(incoming);
    const { id, method, params } = JSON.parse(body) as RpcRequest & { id: unknown };
    requests.push({ method, params });
    const fault = rule?.({ method, params });
    if (fault?.kind === 'drop') return response.destroy();
    if (fault?.kind === 'hang') return undefined;

    const headers = { 'content-type': 'application/json' };
    const request = new Request(rpcUrl, { method: 'POST', headers, body });
    const isOwn = fault?.kind === 'lose-reply' || fault?.kind === 'delay';
    const reply = await answerWith(isOwn ? undefined : fault, id, (node = fetch) => node(request));
    const replyText = await reply.text();
    if (fault?.kind === 'lose-reply') return response.destroy();
    if (fault?.kind === 'delay') await sleep(fault.ms);
    return response.writeHead(reply.status, headers).end(replyText);
  }

  const server = createServer((incoming, response) => {
    handle(incoming, response).catch(() => response.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/rpc`,
    requests,
    inject(newRule) {
      rule = newRule;
    },
    async stop() {
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}
