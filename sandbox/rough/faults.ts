// The ways in which a request can be answered other than plainly by the sandbox.

export interface RpcRequest {
  method: string;
  params: Record<string, unknown>;
}

export type RpcResult = Record<string, unknown>;

export type RpcNode = (request: Request) => Promise<Response>;

export type ServerFault =
  /** With these three, the request does not arrive. */
  | { kind: 'http'; status: number }
  | { kind: 'rpc-error'; code: number; message: string }
  | { kind: 'answer'; result: RpcResult }
  | { kind: 'rewrite'; change: (result: RpcResult) => RpcResult }
  /** Another node gets the request. */
  | { kind: 'divert'; node: RpcNode };

/** `forward` passes the request to the sandbox, or to the node that it is given. */
export async function answerWith(
  fault: ServerFault | undefined,
  id: unknown,
  forward: (node?: RpcNode) => Promise<Response>,
): Promise<Response> {
  const reply = (message: object): Response => Response.json({ jsonrpc: '2.0', id, ...message });
  switch (fault?.kind) {
    case undefined:
      return forward();
    case 'divert':
      return forward(fault.node);
    case 'http':
      return new Response(null, { status: fault.status });
    case 'rpc-error':
      return reply({ error: { code: fault.code, message: fault.message } });
    case 'answer':
      return reply({ result: fault.result });
    case 'rewrite': {
      const response = await forward();
      if (!response.ok) return response;
      const message = (await response.json()) as { result?: RpcResult };
      return reply(message.result ? { result: fault.change(message.result) } : message);
    }
  }
}
