// The posts service's API, as the app calls it.
import * as v from 'valibot';
import type { Chain } from '../chain.ts';
import { ClientError } from '../errors/errors.ts';
import { fetchUrl } from '../http.ts';

const lockedSchema = v.object({ id: v.number(), createdAt: v.number(), minKeys: v.number() });
const postSchema = v.object({
  ...lockedSchema.entries,
  text: v.optional(v.string()),
  editedAt: v.optional(v.number()),
});
const pageSchema = v.object({
  items: v.array(postSchema),
  total: v.number(),
  next: v.optional(v.number()),
});
const newsSchema = v.object({
  items: v.array(v.object({ creator: v.string(), ...lockedSchema.entries })),
});

/** Times are the ledger's, in Unix seconds. A locked post has neither `text` nor `editedAt`. */
export type Post = v.InferOutput<typeof postSchema>;
/** Newest first. `next` is the `before` of the following page. */
export type PostPage = v.InferOutput<typeof pageSchema>;
export type News = v.InferOutput<typeof newsSchema>['items'][number];

export interface PostContent {
  text: string;
  minKeys: number;
}

export class PostsError extends ClientError {
  override readonly name = 'PostsError';
  /** Undefined when the service did not answer. 401 means that the token is no good. */
  readonly status: number | undefined;

  constructor(message: string, status?: number) {
    super(message);
    this.status = status;
  }
}

type Site = Pick<Chain, 'config'>;

interface Question {
  method?: 'POST' | 'PUT' | 'DELETE';
  query?: Record<string, string | number | undefined>;
  token?: string;
  headers?: Record<string, string>;
  body?: object;
}

/** Longer than the service waits for RPC. */
const TIMEOUT_MS = 20_000;
const SILENT = 'The posts service is not answering. Try again in a moment.';
const refusalSchema = v.object({ error: v.pipe(v.string(), v.maxLength(300)) });

/** No error keeps a cause: a parser's would quote the reply. */
export async function askPosts<Reply>(
  { config }: Site,
  path: string,
  schema: v.GenericSchema<unknown, Reply>,
  { method, query = {}, token, headers, body }: Question = {},
): Promise<Reply> {
  if (!config.postsUrl) throw new PostsError('This site runs without posts.');
  const url = new URL(config.postsUrl);
  url.pathname = `${url.pathname.replace(/\/$/, '')}/v1/${path}`;
  for (const [name, value] of Object.entries(query))
    if (value !== undefined) url.searchParams.set(name, String(value));
  const response = await fetchUrl(url, {
    method,
    headers: {
      ...headers,
      ...(token && { authorization: `Bearer ${token}` }),
      ...(body && { 'content-type': 'application/json' }),
    },
    body: body && JSON.stringify(body),
    cache: 'no-store',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch(() => undefined);
  const json: unknown = await response?.json().catch(() => undefined);
  if (response && !response.ok && v.is(refusalSchema, json))
    throw new PostsError(json.error, response.status);
  const reply = v.safeParse(schema, json);
  if (response?.ok && reply.success) return reply.output;
  throw new PostsError(SILENT);
}

/** The service refuses `token` from then on. */
export async function endToken(site: Site, token: string): Promise<void> {
  await askPosts(site, 'tokens', v.unknown(), { method: 'DELETE', token });
}

const postsOf = (creator: string): string => `creators/${encodeURIComponent(creator)}/posts`;

/** The answer is of a ledger no older than the latest that `chain` has seen, such as a trade's. */
export function readPosts(
  chain: Chain,
  creator: string,
  { token, ...page }: { token?: string; before?: number; limit?: number } = {},
): Promise<PostPage> {
  const ledger = (token && chain.rpc.progress.latest) || undefined;
  return askPosts(chain, postsOf(creator), pageSchema, { token, query: { ...page, ledger } });
}

/** The newest few posts of each creator, without their text. */
export async function readNews(site: Site, creators: string[]): Promise<News[]> {
  const query = { creators: creators.join(',') };
  return (await askPosts(site, 'news', newsSchema, { query })).items;
}

export interface Author {
  creator: string;
  token: string;
}

/** Sent again with the same `requestKey`, as after a lost reply, it is still posted once. */
export function publishPost(
  site: Site,
  { creator, token }: Author,
  body: PostContent,
  requestKey?: string,
): Promise<Post> {
  const headers = requestKey ? { 'idempotency-key': requestKey } : undefined;
  return askPosts(site, postsOf(creator), postSchema, { method: 'POST', token, headers, body });
}

export function editPost(
  site: Site,
  { creator, token }: Author,
  id: number,
  body: PostContent,
): Promise<Post> {
  return askPosts(site, `${postsOf(creator)}/${id}`, postSchema, { method: 'PUT', token, body });
}

export async function deletePost(
  site: Site,
  { creator, token }: Author,
  id: number,
): Promise<void> {
  await askPosts(site, `${postsOf(creator)}/${id}`, v.unknown(), { method: 'DELETE', token });
}
