import { useChain } from '#chain/context.ts';
import type { Need, NeedSource } from '#chain/needs/need.ts';
import { type ChainQuery, chainQuery, on } from '#chain/query.ts';
import { readList } from '#client/calls/pages.ts';
import { read } from '#client/calls/read.ts';
import type { Chain } from '#client/chain.ts';
import { isActive, stageOf } from '#client/commitments/formulas.ts';
import { shortCommitmentId } from '#client/commitments/rules.ts';
import type { Commitment } from '#client/generated/commitments.ts';
import { readSoundTokens, type Tokens } from '#client/tokens/sound-tokens.ts';
import { commitmentPath } from '#features/commitments/paths.ts';
import { sumIn, useReport } from './report.ts';

interface Owned {
  commitments: Commitment[];
  tokens: Tokens;
}

/** All that still hold something, however old. No vault is asked: only the principal is named. */
export function ownedQuery(chain: Chain, owner: string): ChainQuery<Owned> {
  return chainQuery({
    key: ['needs', 'commitments', owner],
    async read() {
      const all = await readList((cursor, limit) =>
        read(chain, chain.commitments.get_owner_commitments({ owner, cursor, limit })),
      );
      const commitments = all.filter((each) => isActive(each) || each.current_value > 0n);
      const assets = commitments.map(({ asset_address }) => asset_address);
      return { commitments, tokens: await readSoundTokens(chain, assets) };
    },
    refreshOn: [
      on(
        'commitments',
        ({ data }) =>
          ('owner' in data && data.owner === owner) ||
          ('previous_owner' in data && data.previous_owner === owner),
      ),
    ],
  });
}

export function commitmentNeed(commitment: Commitment, tokens: Tokens, now: bigint): Need {
  const { commitment_id: id, asset_address, amount, expires_at: at } = commitment;
  const subject = `Commitment ${shortCommitmentId(id)}, of ${sumIn(tokens, asset_address, amount)}`;
  const about = (matter: string, label: string): Pick<Need, 'id' | 'subject' | 'action'> => ({
    id: `${matter}:${id}`,
    subject,
    action: { label, to: commitmentPath(id) },
  });
  const stage = stageOf(commitment, now);
  if (stage === 'locked') {
    const date = { at, label: 'Unlocks' };
    return { ...about('unlock', 'View'), urgency: 'upcoming', title: 'Settle it then', date };
  }
  return stage === 'unlocked'
    ? { ...about('settle', 'Settle'), urgency: 'money', title: 'Unlocked, and ready to settle' }
    : { ...about('collect', 'Collect'), urgency: 'money', title: 'Vault shares to collect' };
}

export const useCommitmentNeeds: NeedSource = (account = '', now) =>
  useReport(
    'your commitments',
    account !== '',
    ownedQuery(useChain(), account),
    ({ commitments, tokens }) => commitments.map((each) => commitmentNeed(each, tokens, now)),
  );
