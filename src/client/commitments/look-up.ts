import { containsSecretKey, parseAddress } from '../input/address.ts';
import { accept, type Parsed, refuse, tidy } from '../input/parsed.ts';
import { isCommitmentId } from './rules.ts';

export type LookUp = { id: string } | { owner: string };

const MAX_CHARACTERS = 300;

/** A commitment's id, a link to its page, or an owner's address. */
export function parseLookUp(text: string): Parsed<LookUp> {
  if (text.length > MAX_CHARACTERS) return refuse('This is too long for an id or an address.');
  const typed = tidy(text);
  if (typed === '') return refuse('Enter a commitment’s id or its owner’s address.');
  const id = typed.slice(typed.lastIndexOf('/') + 1).toLowerCase();
  if (isCommitmentId(id)) return accept({ id });
  if (/^[0-9a-f]+$/.test(id)) {
    return refuse(
      `An id has 64 characters, and this has ${id.length}. Copy it from the commitment’s page.`,
    );
  }
  if (!/^[GCM]/i.test(typed) && !containsSecretKey(typed))
    return refuse('This is neither a commitment’s id nor an address (G… or C…).');
  const owner = parseAddress(typed);
  return owner.ok ? accept({ owner: owner.value }) : owner;
}
