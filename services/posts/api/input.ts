// Reading requests. Each sentence is fixed, since a validator's own would quote what it was given.
import type { HonoRequest } from 'hono';
import * as v from 'valibot';
import { parseAddress } from '#client/input/address.ts';
import { MAX_SUPPLY } from '#client/keys/limits.ts';
import type { SignInProof } from '#client/posts/gate.ts';
import { MAX_CREATORS_IN_NEWS, parsePost } from '#client/posts/limits.ts';

/** Ends a request with a status and a sentence. */
export class Refused extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** JSON can spell a byte of a post with six. */
export const MAX_BODY_BYTES = 32_768;

/** Stops at the limit. Hono's own `bodyLimit` fails on a Node request that states no length. */
async function readJson({ raw }: HonoRequest): Promise<unknown> {
  const reader = raw.body?.getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let [json, bytes] = ['', 0];
  try {
    for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
      bytes += chunk.value.length;
      if (bytes > MAX_BODY_BYTES) break;
      json += decoder.decode(chunk.value, { stream: true });
    }
    if (bytes <= MAX_BODY_BYTES) return JSON.parse(json + decoder.decode());
  } catch {
    return undefined;
  }
  throw new Refused(413, `A body may have at most ${MAX_BODY_BYTES} bytes.`);
}

async function readBody<T>(
  request: HonoRequest,
  schema: v.GenericSchema<unknown, T>,
  shape: string,
): Promise<T> {
  const parsed = v.safeParse(schema, await readJson(request));
  if (parsed.success) return parsed.output;
  throw new Refused(400, `The body must be JSON of the form ${shape}.`);
}

const proofSchema = v.object({ account: v.string(), message: v.string(), signature: v.string() });

export function readProof(request: HonoRequest): Promise<SignInProof> {
  return readBody(request, proofSchema, '{account, message, signature}, each of them text');
}

// Strict, since a misspelt `minKeys` would open the post to every holder.
const contentSchema = v.strictObject({
  text: v.string(),
  minKeys: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(MAX_SUPPLY))),
});

export async function readContent(
  request: HonoRequest,
): Promise<v.InferOutput<typeof contentSchema>> {
  const shape = `{text, minKeys?}, with minKeys a whole number from 1 to ${MAX_SUPPLY}`;
  const { text, minKeys } = await readBody(request, contentSchema, shape);
  const parsed = parsePost(text);
  if (!parsed.ok) throw new Refused(400, parsed.error);
  return { text: parsed.value, minKeys };
}

export function readAddress(text = ''): string {
  const parsed = parseAddress(text);
  if (!parsed.ok) throw new Refused(400, parsed.error);
  return parsed.value;
}

export function readCreators(list = ''): string[] {
  const addresses = list.split(',');
  if (addresses.length > MAX_CREATORS_IN_NEWS)
    throw new Refused(400, `creators may name at most ${MAX_CREATORS_IN_NEWS} addresses.`);
  return [...new Set(addresses.map((each) => readAddress(each)))];
}

export function readNumber(name: string, text: string, max = Number.MAX_SAFE_INTEGER): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= max) return Number(text);
  throw new Refused(400, `${name} must be a whole number from 1 to ${max}.`);
}

export function readOptionalNumber(
  request: HonoRequest,
  name: string,
  max?: number,
): number | undefined {
  const text = request.query(name);
  return text === undefined ? undefined : readNumber(name, text, max);
}

export function readRequestKey(request: HonoRequest): string | undefined {
  const key = request.header('idempotency-key');
  if (key === undefined || /^[\w-]{1,64}$/.test(key)) return key;
  throw new Refused(400, 'Idempotency-Key must be up to 64 letters, digits and dashes.');
}

/** Undefined when there is no such header. One of another kind is a token that matches nothing. */
export function readToken(request: HonoRequest): string | undefined {
  return request.header('authorization')?.replace(/^bearer +/i, '');
}
