// All that the service does, with nothing of Node: it runs in a browser's worker too.
import { Hono, type HonoRequest } from 'hono';
import type { Chain } from '#client/chain.ts';
import { ClientError } from '#client/errors/errors.ts';
import { SignInError } from '#client/posts/challenge.ts';
import { createSignInGate } from '#client/posts/gate.ts';
import * as limits from '#client/posts/limits.ts';
import type { Logger } from '#services/logger.ts';
import { refusal } from '#services/refusal.ts';
import type { Database } from '#services/sqlite/database.ts';
import * as posts from '../store/posts.ts';
import { endSession, findSession, openSession, type Session } from '../store/sessions.ts';
import { Access } from './access.ts';
import * as input from './input.ts';

export interface ApiParts {
  db: Database;
  chain: Chain;
  /** The origins whose pages may sign in. */
  sites: readonly string[];
  /** Unix milliseconds. */
  now: () => number;
  logger: Pick<Logger, 'error'>;
}

const POSTS = '/v1/creators/:address/posts';
const NO_SUCH_POST = 'There is no such post.';
const CANNOT_SAY =
  'The ledger cannot be read right now, so posts stay shut. Try again in a moment.';

function explain(error: Error, logger: ApiParts['logger']): Response {
  if (error instanceof input.Refused || error instanceof SignInError) {
    const status = error instanceof SignInError ? 401 : error.status;
    return refusal(status, error.message, status === 401 ? { 'www-authenticate': 'Bearer' } : {});
  }
  // The health check logs an outage once, where this would for each request.
  if (error instanceof ClientError) return refusal(503, CANNOT_SAY, { 'retry-after': '5' });
  logger.error({ err: error }, 'Could not answer a request');
  return refusal(500, 'The posts service could not answer.');
}

export function createPostsApi({ db, chain, sites, now, logger }: ApiParts): Hono {
  const gate = createSignInGate(chain, { sites, now });
  const access = new Access(chain, now);
  const seconds = (): number => Math.floor(now() / 1000);

  async function requireSession(request: HonoRequest): Promise<Session> {
    const session = await findSession(db, input.readToken(request) ?? '', seconds());
    if (!session) throw new input.Refused(401, 'You are not signed in, or your sign-in has ended.');
    return session;
  }

  async function requireAuthor(request: HonoRequest): Promise<Session> {
    const creator = input.readAddress(request.param('address'));
    const session = await requireSession(request);
    if (session.account !== creator) throw new input.Refused(403, 'Only the creator can do that.');
    return session;
  }

  /** All that needs no ledger comes first, so that most refusals cost no request to RPC. */
  async function readWriting(request: HonoRequest): Promise<posts.Writing> {
    const author = await requireAuthor(request);
    const content = await input.readContent(request);
    const { time, isRegistered, isHidden } = await access.standing(author, author.account);
    if (!isRegistered) throw new input.Refused(403, 'Launch your keys before you post.');
    if (isHidden) throw new input.Refused(403, 'An operator has hidden this creator.');
    return { ...content, creator: author.account, time };
  }

  return new Hono()
    .use(async (c, next) => {
      await next();
      c.header('cache-control', 'no-store');
      c.header('x-content-type-options', 'nosniff');
    })

    .get('/v1/challenge', async ({ req, json }) => {
      const message = await gate
        .challenge(req.query('account') ?? '', req.query('site'))
        .catch((error: unknown) => {
          throw error instanceof SignInError ? new input.Refused(400, error.message) : error;
        });
      return json({ message });
    })
    .post('/v1/tokens', async ({ req, json }) => {
      const session = await gate.check(await input.readProof(req));
      return json(await openSession(db, session, seconds()));
    })
    .delete('/v1/tokens', async ({ req, body }) => {
      await endSession(db, input.readToken(req) ?? '');
      return body(null, 204);
    })

    .get('/v1/news', async ({ req, json }) => {
      const creators = input.readCreators(req.query('creators'));
      const hidden = await access.hiddenCreators();
      const items = creators
        .filter((creator) => !hidden.has(creator))
        .flatMap((creator) =>
          posts
            .readPage(db, { creator, keysHeld: 0, limit: limits.NEWS_PER_CREATOR })
            .items.map((post) => ({ creator, ...post })),
        );
      return json({ items });
    })
    .get(POSTS, async ({ req, json }) => {
      const creator = input.readAddress(req.param('address'));
      const limit =
        input.readOptionalNumber(req, 'limit', limits.MAX_POSTS_PER_PAGE) ??
        limits.DEFAULT_POSTS_PER_PAGE;
      const before = input.readOptionalNumber(req, 'before');
      const ledger = input.readOptionalNumber(req, 'ledger');
      const { isHidden, keysHeld } =
        input.readToken(req) === undefined
          ? { isHidden: (await access.hiddenCreators()).has(creator), keysHeld: 0 }
          : await access.standing(await requireSession(req), creator, ledger);
      if (isHidden) return json({ items: [], total: 0 });
      return json(posts.readPage(db, { creator, keysHeld, before, limit }));
    })

    .post(POSTS, async ({ req, json }) => {
      const requestKey = input.readRequestKey(req);
      const writing = await readWriting(req);
      // Nothing is awaited from here on, so posts that arrive together cannot pass the limit.
      const earlier = posts.findRequested(db, writing.creator, requestKey);
      // Once it has been edited, nothing tells what it first said.
      if (earlier && earlier.editedAt === undefined && earlier.text !== writing.text)
        return refusal(409, 'This Idempotency-Key was used for another text.');
      if (earlier) return json(earlier);
      const most = limits.MAX_POSTS_PER_CREATOR;
      if (posts.countPosts(db, writing.creator) >= most)
        return refusal(409, `A creator can keep ${most} posts. Delete one first.`);
      return json(posts.addPost(db, writing, requestKey), 201);
    })
    .on(['PUT', 'PATCH'], `${POSTS}/:id`, async ({ req, json }) => {
      const id = input.readNumber('The id', req.param('id'));
      const post = posts.changePost(db, id, await readWriting(req));
      return post ? json(post) : refusal(404, NO_SUCH_POST);
    })
    .delete(`${POSTS}/:id`, async ({ req, body }) => {
      const id = input.readNumber('The id', req.param('id'));
      const author = await requireAuthor(req);
      await access.standing(author, author.account);
      const wasThere = posts.removePost(db, id, author.account);
      return wasThere ? body(null, 204) : refusal(404, NO_SUCH_POST);
    })

    .all('*', () => refusal(404, 'There is no such endpoint.'))
    .onError((error) => explain(error, logger));
}
