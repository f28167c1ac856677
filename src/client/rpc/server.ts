// One RPC server, and one try of one request. The SDK's own server class ignores its timeout, reads
// any failure as "account not found", and would double the app's size.
import * as v from 'valibot';
import { type RpcError, WrongNetworkError } from '../errors/errors.ts';
import { fetchUrl } from '../http.ts';
import { httpFailure, replyFailure } from './failures.ts';
import * as replies from './replies.ts';

const replySchema = v.object({
  result: v.optional(v.unknown()),
  error: v.nullish(
    v.union([
      v.object({ code: v.optional(v.number()), message: v.optional(v.string(), '') }),
      v.pipe(
        v.string(),
        v.transform((message) => ({ message })),
      ),
    ]),
  ),
});

export class Server {
  readonly #url: string;
  readonly #passphrase: string;
  readonly #timeoutMs: number;
  #checked: Promise<unknown> | undefined;

  constructor(url: string, passphrase: string, timeoutMs: number) {
    this.#url = url;
    this.#passphrase = passphrase;
    this.#timeoutMs = timeoutMs;
  }

  /** No answer is used, and no transaction sent, until the server has named the right network. */
  async ask(method: string, params: object): Promise<unknown> {
    const checked = (this.#checked ??= this.#checkNetwork());
    if (method === 'sendTransaction') await checked;
    // Side by side, so that the check costs a first read no round trip.
    const answer = method === 'getNetwork' ? checked : this.#post(method, params);
    answer.catch(() => undefined);
    await checked;
    return answer;
  }

  async #checkNetwork(): Promise<unknown> {
    try {
      const reply = await this.#post('getNetwork', {});
      const { passphrase } = v.parse(replies.network, reply);
      if (passphrase === this.#passphrase) return reply;
      throw new WrongNetworkError(passphrase, this.#passphrase);
    } catch (error) {
      this.#checked = undefined;
      throw error;
    }
  }

  async #post(method: string, params: object): Promise<unknown> {
    const response = await fetchUrl(this.#url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ jsonrpc: '2.0', id: 1, method, params }),
      signal: AbortSignal.timeout(this.#timeoutMs),
    });
    if (!response.ok) throw await explainStatus(method, response);
    const { result, error } = v.parse(replySchema, await response.json());
    if (error) throw replyFailure(method, error);
    return result;
  }
}

/** Some gateways put HTTP 400 on every JSON-RPC error. The error then says more than the status. */
async function explainStatus(method: string, response: Response): Promise<RpcError> {
  const reply = v.safeParse(replySchema, await response.json().catch(() => undefined));
  const error = response.status === 400 && reply.success && reply.output.error;
  return error ? replyFailure(method, error) : httpFailure(method, response);
}
