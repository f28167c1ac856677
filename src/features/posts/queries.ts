import { type QueryKey, queryOptions } from '@tanstack/react-query';
import { onHiding } from '#chain/queries/hidden.ts';
import { type ChainQuery, on, type Trigger } from '#chain/query.ts';
import type { Chain } from '#client/chain.ts';
import { MAX_CREATORS_IN_NEWS } from '#client/posts/limits.ts';
import {
  type News,
  type PostPage,
  PostsError,
  readNews,
  readPosts,
} from '#client/posts/requests.ts';
import { forgetSignIn, type SignIn } from '#wallet/sign-ins.ts';

export const POSTS_KEY = ['posts'];
const POSTS_PER_PAGE = 5;
/** A new post is no event on the ledger, so these reads alone are repeated, while the tab is seen. */
const REFRESH_MS = 120_000;
const DOWN_RETRY_MS = 15_000;
/** Long enough for the parts of a page, which load apart, to share an answer. */
const SHARED_MS = 3000;

function serviceQuery<T>(
  key: QueryKey,
  read: () => Promise<T>,
  refreshOn: Trigger[],
): ChainQuery<T> {
  return queryOptions({
    queryKey: [...POSTS_KEY, ...key] as QueryKey,
    queryFn: read,
    meta: { refreshOn },
    staleTime: SHARED_MS,
    refetchOnWindowFocus: true,
    refetchInterval: ({ state }) => (state.error ? DOWN_RETRY_MS : REFRESH_MS),
  });
}

/** For a request's `catch`. Once its token is refused, the page offers to sign in again. */
export function rethrowSignedOut(
  { config }: Chain,
  token: string | undefined,
  error: unknown,
): never {
  if (token && error instanceof PostsError && error.status === 401) forgetSignIn(config, token);
  throw error;
}

export function postsQuery(
  chain: Chain,
  creator: string,
  reader: SignIn | undefined,
  before?: number,
): ChainQuery<PostPage> {
  const { account, token } = reader ?? {};
  const onOwnTrade = on(
    'keys',
    ({ data }) => 'trader' in data && data.trader === account && data.creator === creator,
  );
  return serviceQuery(
    [creator, token, before],
    () =>
      readPosts(chain, creator, { token, before, limit: POSTS_PER_PAGE }).catch((error: unknown) =>
        rethrowSignedOut(chain, token, error),
      ),
    [onOwnTrade, onHiding],
  );
}

export function newsQuery(chain: Chain, creators: string[]): ChainQuery<News[]> {
  async function read(): Promise<News[]> {
    const news: News[] = [];
    for (let from = 0; from < creators.length; from += MAX_CREATORS_IN_NEWS)
      news.push(...(await readNews(chain, creators.slice(from, from + MAX_CREATORS_IN_NEWS))));
    return news;
  }
  return serviceQuery(['news', creators], read, [onHiding]);
}
