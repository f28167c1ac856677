// Finds a commitment, or an owner, by whatever the app prints for one.
import { read } from '../calls/read.ts';
import type { Chain } from '../chain.ts';
import { ContractError } from '../errors/errors.ts';
import { readRecentEvents } from '../indexer/recent-events.ts';
import { IndexerError, readIndexer } from '../indexer/request.ts';
import { containsSecretKey, parseAddress, SECRET_KEY_WARNING } from '../input/address.ts';
import { isLink } from '../input/address-link.ts';
import { parseHandle } from '../input/handle.ts';
import { accept, type Parsed, refuse, tidy } from '../input/parsed.ts';
import { readOwnerCommitments } from './reads.ts';
import { isCommitmentId, SHORT_ID_LENGTH } from './rules.ts';

/** `id` may be only the start of one. */
type LookUp = { id: string } | { owner: string } | { handle: string } | { receipt: number };

export type Found = { id: string } | { owner: string };

const MAX_CHARACTERS = 300;
const ID =
  /^(?:.*\/commitments\/|(?:commitment|id):?\s*)?(?:#|0x)?([0-9a-f]+)(?:…|\.{3}|\/?(?:[?#].*)?)$/;

export function parseLookUp(text: string): Parsed<LookUp> {
  if (text.length > MAX_CHARACTERS) return refuse('This is too long for an id or an address.');
  if (containsSecretKey(text)) return refuse(SECRET_KEY_WARNING);
  const typed = tidy(text).toLowerCase();
  if (typed === '') return refuse('Enter a commitment’s id or its owner’s address.');
  const [, receipt] = /^(?:receipt\s*#?|#)(\d{1,7})$/.exec(typed) ?? [];
  if (receipt) return accept({ receipt: Number(receipt) });
  const [, id] = ID.exec(typed) ?? [];
  if (id) {
    return id.length >= SHORT_ID_LENGTH && id.length <= 64
      ? accept({ id })
      : refuse(`An id has ${SHORT_ID_LENGTH} to 64 characters, and this has ${id.length}.`);
  }
  if (typed.startsWith('@')) {
    const handle = parseHandle(typed);
    return handle.ok ? accept({ handle: handle.value }) : handle;
  }
  if (!/^[gcm]|\*/.test(typed) && !isLink(typed))
    return refuse('This is neither a commitment’s id nor an address (G… or C…).');
  const owner = parseAddress(text);
  return owner.ok ? accept({ owner: owner.value }) : owner;
}

async function readCandidates(
  chain: Chain,
  start: string,
): Promise<{ ids: string[]; isAll: boolean }> {
  try {
    const { data, sync } = await readIndexer(chain, 'commitments', { id: start, limit: 2 });
    if (data.items.length > 0 || !sync.isBehind)
      return { ids: data.items.map(({ id }) => id), isAll: true };
  } catch (error) {
    if (!(error instanceof IndexerError)) throw error;
  }
  const { events } = await readRecentEvents(chain);
  const ids = events.flatMap(({ data }) =>
    data && 'commitment_id' in data ? data.commitment_id : [],
  );
  return { ids, isAll: false };
}

/** The contract finds only a whole id, so the start of one is sought among `owner`'s, then in history. */
async function completeId(
  chain: Chain,
  start: string,
  owner: string | undefined,
): Promise<Parsed<Found>> {
  if (isCommitmentId(start)) return accept({ id: start });
  const matching = (ids: string[]): string[] =>
    [...new Set(ids)].filter((id) => id.startsWith(start));
  const owned = owner === undefined ? [] : (await readOwnerCommitments(chain, owner)).items;
  const own = matching(owned.map(({ commitment_id }) => commitment_id));
  const { ids, isAll } =
    own.length > 0 ? { ids: own, isAll: true } : await readCandidates(chain, start);
  const [id, other] = matching(ids);
  if (other) return refuse(`More than one id starts with ${start}. Give more of it.`);
  if (id) return accept({ id });
  return refuse(
    isAll
      ? `No commitment’s id starts with ${start}.`
      : `No recent commitment’s id starts with ${start}. Without the indexer, an older one needs its whole id or its owner’s address.`,
  );
}

/** @param owner Whose commitments to try first, which needs no indexer. */
export async function lookUp(chain: Chain, text: string, owner?: string): Promise<Parsed<Found>> {
  const parsed = parseLookUp(text);
  if (!parsed.ok) return parsed;
  const wanted = parsed.value;
  if ('id' in wanted) return completeId(chain, wanted.id, owner);
  if ('handle' in wanted) {
    const found = await read(chain, chain.keys.find_creator_by_handle(wanted));
    return found
      ? accept({ owner: found.creator })
      : refuse(`Nobody has the handle @${wanted.handle}.`);
  }
  if ('owner' in wanted) return accept(wanted);
  const call = chain.receipts?.get_receipt({ token_id: wanted.receipt });
  const receipt = call && (await read(chain, call).catch(noneIfRefused));
  return receipt
    ? accept({ id: receipt.commitment_id })
    : refuse(`There is no receipt #${wanted.receipt}.`);
}

function noneIfRefused(error: unknown): undefined {
  if (!(error instanceof ContractError)) throw error;
}
