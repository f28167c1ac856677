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

export interface RpcRequest {
  method: string;
  params: Record<string, unknown>;
}

export type RpcResult = Record<string, unknown>;

export type Fault =
  /** The request never arrives. */
  | { kind: 'drop' }
  /** The request arrives and takes effect, but its reply is lost. */
  | { kind: 'lose-reply' }
  /** No reply, ever. The request does not arrive. */
  | { kind: 'hang' }
  | { kind: 'http'; status: number }
  | { kind: 'rpc-error'; code: number; message: string }
  /** Answers in the server's place; the request does not arrive. */
  | { kind: 'answer'; result: RpcResult }
  | { kind: 'rewrite'; change: (result: RpcResult) => RpcResult }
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
    const reply = (message: object): unknown =>
      response
        .writeHead(200, { 'content-type': 'application/json' })
        .end(JSON.stringify({ jsonrpc: '2.0', id, ...message }));
    requests.push({ method, params });
    const fault = rule?.({ method, params });
    if (fault?.kind === 'drop') return response.destroy();
    if (fault?.kind === 'hang') return undefined;
    if (fault?.kind === 'http') return response.writeHead(fault.status).end();
    if (fault?.kind === 'rpc-error')
      return reply({ error: { code: fault.code, message: fault.message } });
    if (fault?.kind === 'answer') return reply({ result: fault.result });

    const upstream = await fetch(rpcUrl, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
    });
    const message = (await upstream.json()) as { result?: RpcResult };
    if (fault?.kind === 'lose-reply') return response.destroy();
    if (fault?.kind === 'delay') await sleep(fault.ms);
    return reply(
      fault?.kind === 'rewrite' && message.result
        ? { result: fault.change(message.result) }
        : message,
    );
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
