// The routes that the app uses. They need nothing of a server, so a browser's worker has them too.
import { type ErrorHandler, Hono } from 'hono';
import type { Config } from '#client/config.ts';
import type { Logger } from '#services/logger.ts';
import { refusal } from '#services/refusal.ts';
import type { Writer } from '../following/writer.ts';
import { answer } from './answer.ts';
import { isEndpoint } from './params.ts';

export interface QueryOptions {
  writer: Writer;
  config: Config;
  logger: Logger;
}

const MAX_URL_LENGTH = 8192;

export function answerFailure(logger: Logger): ErrorHandler {
  return (err, { req }) => {
    logger.error({ err, path: req.path }, 'Could not answer a request');
    return refusal(500, 'The indexer could not answer.');
  };
}

export function queryRoutes(options: QueryOptions): Hono {
  return new Hono()
    .all('/v1/:endpoint', ({ req }) => {
      const endpoint = req.param('endpoint');
      if (!isEndpoint(endpoint)) return refusal(404, 'There is no such endpoint.');
      if (req.method !== 'GET' && req.method !== 'HEAD') {
        return refusal(405, 'The indexer is read-only.', { allow: 'GET, HEAD' });
      }
      if (req.url.length > MAX_URL_LENGTH) {
        return refusal(414, `A URL may have at most ${MAX_URL_LENGTH} characters.`);
      }
      return answer(options, endpoint, new URL(req.url));
    })
    .onError(answerFailure(options.logger));
}
