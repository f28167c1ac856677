import * as v from 'valibot';

const TIMEOUT_MS = 5000;
const MAX_REPLY_BYTES = 65_536;

interface JsonRequest<T> {
  url: URL;
  schema: v.GenericSchema<unknown, T>;
  signal: AbortSignal;
  headers?: Record<string, string>;
}

/** No failure repeats any of the request or the reply, since either may hold an API key. */
export async function fetchJson<T>({ url, schema, signal, headers }: JsonRequest<T>): Promise<T> {
  const timeout = AbortSignal.timeout(TIMEOUT_MS);
  const unreachable = (): never => {
    throw new Error(timeout.aborted ? 'did not answer in time' : 'could not be reached');
  };
  // A redirect is not followed: it would carry the key to whichever host it names.
  const response = await fetch(url, {
    headers,
    redirect: 'manual',
    signal: AbortSignal.any([signal, timeout]),
  }).catch(unreachable);
  if (!response.ok) {
    await response.body?.cancel();
    throw new Error(`answered HTTP ${response.status}`);
  }
  const text = await readUpToLimit(response).catch(unreachable);
  if (text === undefined) throw new Error(`sent more than ${MAX_REPLY_BYTES} bytes`);
  const reply = v.safeParse(v.pipe(v.string(), v.parseJson(), schema), text);
  if (!reply.success) throw new Error('sent a reply without the price that was asked for');
  return reply.output;
}

async function readUpToLimit(response: Response): Promise<string | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > MAX_REPLY_BYTES) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}
