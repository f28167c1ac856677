import {
  type EventIn,
  eventsQuery,
  historyQuery,
  type HistoryQuery,
} from '#chain/queries/history.ts';
import { type ChainQuery, chainQuery, on, type Trigger } from '#chain/query.ts';
import { read } from '#client/calls/read.ts';
import type { Chain } from '#client/chain.ts';
import type { Found } from '#client/commitments/look-up.ts';
import {
  type ListedVault,
  type OwnerCommitments,
  readCommitment,
  readCommitments,
  readListedVaults,
  readOwnerCommitments,
} from '#client/commitments/reads.ts';
import { readReceipt } from '#client/commitments/receipts.ts';
import { askVault, type ValuedCommitment } from '#client/commitments/valuation.ts';
import { readVaultEarnings, type VaultEarnings } from '#client/commitments/vault-earnings.ts';
import type { Health, MintedReceipt, Overview } from '#client/generated/commitments.ts';
import { MAX_PAGE_SIZE } from '#client/indexer/params.ts';
import type { Page } from '#client/indexer/replies.ts';
import type { Parsed } from '#client/input/parsed.ts';

export const VALUED_KEY = ['commitments', 'valued'];

const VALUE_FRESH_MS = 30_000;

/** A vault's share price moves with no event of ours, so a value is read again on coming back. */
function valuedQuery<T>(
  key: unknown[],
  readValued: () => Promise<T>,
  matters: Trigger,
): ChainQuery<T> {
  return {
    ...chainQuery({ key: [...VALUED_KEY, ...key], read: readValued, refreshOn: [matters] }),
    staleTime: VALUE_FRESH_MS,
    refetchOnWindowFocus: true,
  };
}

const about = (ids: string[]): Trigger =>
  on('commitments', ({ data }) => 'commitment_id' in data && ids.includes(data.commitment_id));

export function commitmentQuery(chain: Chain, id: string): ChainQuery<ValuedCommitment | null> {
  return valuedQuery(['one', id], () => readCommitment(chain, id), about([id]));
}

export function commitmentsQuery(chain: Chain, ids: string[]): ChainQuery<ValuedCommitment[]> {
  return valuedQuery(['several', ids], () => readCommitments(chain, ids), about(ids));
}

export function lookUpQuery(
  chain: Chain,
  name: string,
  account?: string,
): ChainQuery<Parsed<Found>> {
  return chainQuery({
    key: ['commitments', 'look-up', name, account],
    read: async () => (await import('#client/commitments/look-up.ts')).lookUp(chain, name, account),
    refreshOn: [on('commitments', ({ name: event }) => event === 'CreateEvent')],
  });
}

/** Null when a vault or the token keeps the contract from answering. */
export function healthQuery(chain: Chain, commitment_id: string): ChainQuery<Health | null> {
  const call = chain.commitments.get_health({ commitment_id });
  return valuedQuery(
    ['health', commitment_id],
    async () => (await askVault(read(chain, call))) ?? null,
    about([commitment_id]),
  );
}

export function receiptQuery(chain: Chain, id: string): ChainQuery<MintedReceipt | null> {
  return chainQuery({
    key: ['commitments', 'receipt', id],
    read: () => readReceipt(chain, id),
    refreshOn: [about([id])],
  });
}

export function ownerCommitmentsQuery(chain: Chain, owner: string): ChainQuery<OwnerCommitments> {
  return valuedQuery(
    ['owner', owner],
    () => readOwnerCommitments(chain, owner),
    on(
      'commitments',
      ({ data }) =>
        ('owner' in data && data.owner === owner) ||
        ('previous_owner' in data && data.previous_owner === owner),
    ),
  );
}

/** The settings and the pause, with the totals of `tokens`. */
export function overviewQuery(chain: Chain, tokens: string[] = []): ChainQuery<Overview> {
  return chainQuery({
    key: ['commitments', 'overview', tokens],
    read: () => read(chain, chain.commitments.get_overview({ tokens })),
    refreshOn: [on('commitments', ({ data }) => tokens.length > 0 || !('commitment_id' in data))],
  });
}

export function listedVaultsQuery(chain: Chain): ChainQuery<ListedVault[]> {
  return chainQuery({
    key: ['commitments', 'vaults'],
    read: () => readListedVaults(chain),
    refreshOn: [on('access')],
  });
}

export function vaultEarningsQuery(
  chain: Chain,
  vault: string,
): HistoryQuery<VaultEarnings | null> {
  const usesIt = on(
    'commitments',
    ({ data }) => 'target_pool' in data && data.target_pool === vault,
  );
  return {
    ...historyQuery(chain, ['vault', vault], () => readVaultEarnings(chain, vault), usesIt),
    staleTime: VALUE_FRESH_MS,
    refetchOnWindowFocus: true,
  };
}

export type Step = EventIn<`commitment/${string}`>;

/** What has happened to a commitment, newest first. */
export function stepsQuery(chain: Chain, id: string): HistoryQuery<Page<Step>> {
  return eventsQuery(chain, `commitment/${id}`, { limit: MAX_PAGE_SIZE });
}
