import { containsSecretKey } from './address.ts';
import { accept, refuse, type Parsed } from './parsed.ts';

function byteLength(text: string): number {
  return new TextEncoder().encode(text).length;
}

export interface TextRules {
  /** What the text is, as it would follow "the", such as "question". */
  name: string;
  /** Contracts limit UTF-8 bytes, of which a character takes up to four. */
  maxBytes: number;
  optional?: boolean;
}

/** Free text, kept as typed but for the space around it. */
export function parseText(typed: string, { name, maxBytes, optional }: TextRules): Parsed<string> {
  const text = typed.trim().replaceAll(/\p{Surrogate}/gu, '\uFFFD');
  if (text === '' && !optional) return refuse(`Enter the ${name}.`);
  if (containsSecretKey(text))
    return refuse(`The ${name} seems to hold a secret key. Remove it: all of this will be public.`);
  const bytes = byteLength(text);
  return bytes > maxBytes
    ? refuse(`The ${name} takes ${bytes} bytes, and the limit is ${maxBytes}.`)
    : accept(text);
}
