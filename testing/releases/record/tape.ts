import { Transaction } from '@stellar/stellar-sdk/base';
import type { Sandbox } from '#sandbox/sandbox.ts';
import type { LedgerStep } from '../formats.ts';

interface RpcRequest {
  method: string;
  params: { transaction: string; seconds: number };
}

/** Stands in front of a sandbox, and notes each request that changes its ledger. */
export class Tape {
  readonly #sandbox: Sandbox;
  readonly #steps: LedgerStep[] = [];
  #lastRequest: Promise<unknown> = Promise.resolve();

  constructor(sandbox: Sandbox) {
    this.#sandbox = sandbox;
  }

  /** One at a time, so that the order noted is the order applied. */
  fetch(request: Request): Promise<Response> {
    const response = this.#lastRequest.then(() => this.#pass(request));
    this.#lastRequest = response.catch(() => undefined);
    return response;
  }

  /** The steps since the last cut. */
  cut(): LedgerStep[] {
    return this.#steps.splice(0);
  }

  async #pass(request: Request): Promise<Response> {
    const response = await this.#sandbox.fetch(request.clone());
    const fund = new URL(request.url).searchParams.get('addr');
    if (fund) this.#steps.push({ fund });
    else if (request.method === 'POST')
      await this.#note(request.url, (await request.json()) as RpcRequest);
    return response;
  }

  async #note(url: string, { method, params }: RpcRequest): Promise<void> {
    if (method === 'sandbox_advanceTime') this.#steps.push({ skipSeconds: params.seconds });
    if (method !== 'sendTransaction') return;
    const hash = new Transaction(params.transaction, this.#sandbox.passphrase).hash();
    const lookUp = {
      method: 'getTransaction',
      params: { hash: Buffer.from(hash).toString('hex') },
    };
    const body = JSON.stringify({ jsonrpc: '2.0', id: 1, ...lookUp });
    const reply = await this.#sandbox.fetch(new Request(url, { method: 'POST', body }));
    const { status } = ((await reply.json()) as { result: { status: string } }).result;
    if (status !== 'NOT_FOUND') this.#steps.push({ send: params.transaction, status });
  }
}
