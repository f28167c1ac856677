// A posts service on a real port, over a real sandbox, and the verbs that its tests share.
import { onTestFinished } from 'vitest';
import type { Config } from '#client/config.ts';
import { launchIntent, tradeKeysIntent } from '#client/keys/intents.ts';
import { quoteTrade } from '#client/keys/quote.ts';
import type { SignInProof } from '#client/posts/gate.ts';
import { xlm } from '#client/tokens/tokens.ts';
import type { Signer } from '#client/transactions/signer.ts';
import { listen } from '#services/listen.ts';
import { createLogger } from '#services/logger.ts';
import type { TestAccount, World } from './world.ts';
import { type PostsOptions, startPosts } from '#services/posts/posts.ts';

export const SITE = 'https://site.example';
/** In every post of these tests, and so never to be found anywhere else. */
export const WORD = 'marmalade';

export async function newCreator(world: World): Promise<TestAccount> {
  const creator = await world.newAccount();
  const handle = `c_${creator.address.slice(2, 12).toLowerCase()}`;
  const launch = { creator: creator.address, handle, token: xlm(world.chain) };
  await world.send(
    creator,
    launchIntent(world.chain, { ...launch, curve: 'Flat', firstBuy: undefined }),
  );
  return creator;
}

/** A negative quantity is sold. */
export async function trade(
  world: World,
  trader: Signer,
  of: Signer,
  quantity: number,
): Promise<void> {
  const { chain } = world;
  const creator = await world.read(chain.keys.find_creator({ creator: of.address }));
  const side = quantity > 0 ? 'Buy' : 'Sell';
  const quote = creator && quoteTrade(creator, { side, quantity: Math.abs(quantity) }, 0);
  if (!quote) throw new Error('There is no such trade.');
  const order = { creator, quote, trader: trader.address, token: xlm(chain), slippageBps: 0 };
  await world.send(trader, tradeKeysIntent(chain, order));
}

interface Question {
  method?: string;
  token?: string;
  /** A string is sent as it is. */
  body?: unknown;
  headers?: Record<string, string>;
}

interface Answer {
  status: number;
  headers: Headers;
  text: string;
  json: Record<string, unknown>;
}

export const postsOf = ({ address }: Signer): string => `/v1/creators/${address}/posts`;

/** Every answer is checked: none may be cached, and no refusal may hold a word of a post. */
export class Caller {
  readonly url: string;

  constructor(url: string) {
    this.url = url;
  }

  async ask(path: string, { method, token, body, headers }: Question = {}): Promise<Answer> {
    const response = await fetch(this.url + path, {
      method: method ?? (body === undefined ? 'GET' : 'POST'),
      headers: { ...(token !== undefined && { authorization: `Bearer ${token}` }), ...headers },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
    const text = await response.text();
    if (response.headers.get('cache-control') !== 'no-store')
      throw new Error(`${path} may be cached.`);
    if (!response.ok && text.includes(WORD)) throw new Error(`A refusal quotes a post: ${text}`);
    const json = text.startsWith('{') ? (JSON.parse(text) as Answer['json']) : {};
    return { status: response.status, headers: response.headers, text, json };
  }

  async prove(signer: Signer, account = signer.address): Promise<SignInProof> {
    const message = String((await this.ask(`/v1/challenge?account=${account}`)).json.message);
    return { account, message, signature: (await signer.signMessage?.(message)) ?? '' };
  }

  redeem(proof: SignInProof): Promise<Answer> {
    return this.ask('/v1/tokens', { body: proof });
  }

  async signIn(signer: Signer, account = signer.address): Promise<string> {
    const { json, text } = await this.redeem(await this.prove(signer, account));
    if (typeof json.token !== 'string') throw new Error(text);
    return json.token;
  }

  /** The text of each post, newest first; undefined for one that is locked. */
  async texts(creator: Signer, token?: string): Promise<(string | undefined)[]> {
    const { json, text } = await this.ask(postsOf(creator), { token });
    if (!Array.isArray(json.items)) throw new Error(text);
    return (json.items as { text?: string }[]).map((item) => item.text);
  }
}

export async function startTestPosts(
  config: Config,
  options: Partial<PostsOptions> = {},
): Promise<Caller & { log: string[]; stop: () => Promise<void> }> {
  const log: string[] = [];
  const destination = { write: (line: string) => void log.push(line) };
  const logger = createLogger({ name: 'posts', level: 'trace', destination });
  const defaults = { sites: [SITE], database: ':memory:', requestsPerMinute: 0 };
  const posts = startPosts({ ...defaults, config, logger, ...options });
  const { url, close } = await listen(posts.fetch);
  let stopped: Promise<void> | undefined;
  const stop = (): Promise<void> => (stopped ??= close().then(() => posts.stop()));
  onTestFinished(stop);
  return Object.assign(new Caller(url), { log, stop });
}
