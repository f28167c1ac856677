import { parseAddress } from './address.ts';
import { parseHandle } from './handle.ts';
import { type Parsed, refuse, tidy } from './parsed.ts';

const MAX_CHARACTERS = 500;
const OWN_LINK = /\/(?:creators|u)\/(?:@|%40)?(\w+)(?:[/?#]|$)/i;
/** A handle has at most 32 characters, so this, or any other link, was meant as an address. */
const LIKE_AN_ADDRESS = /^[GCMS][\sA-Z0-9]{32}|[:/*]/i;

/** No handle has a capital. */
export const isAddress = (who: string): boolean => /^[GC]/.test(who);

/**
 * A handle as the contract stores it, or else an address, from whatever names someone: either of
 * those, a link to their page or profile, or a link that holds their address.
 */
export function parseWho(text: string): Parsed<string> {
  if (text.length > MAX_CHARACTERS) return refuse('That is too long for a handle or an address.');
  const typed = tidy(text);
  const named = OWN_LINK.exec(typed)?.[1] ?? typed;
  return LIKE_AN_ADDRESS.test(named) ? parseAddress(named) : parseHandle(named);
}
