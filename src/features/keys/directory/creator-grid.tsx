import type { ReactNode } from 'react';
import { useHidden } from '#chain/queries/hidden.ts';
import { shortAddress } from '#chain/views/address-label.tsx';
import type { CreatorView } from '#client/generated/keys.ts';
import type { IndexedCreator } from '#client/indexer/replies.ts';
import { nextPrice } from '#client/keys/quote.ts';
import { Avatar } from '#ui/data/avatar.tsx';
import { Figure } from '#ui/data/figure.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { LinkCard } from '#ui/layout/card.tsx';
import { Grid } from '#ui/layout/layout.tsx';
import { UserText } from '#ui/text/text.tsx';
import { KeyAmount } from '../parts/amounts.tsx';
import { creatorPath } from '../paths.ts';

const CARD_HEIGHT = 10.5;

export type CreatorSummary = Pick<
  IndexedCreator,
  'address' | 'handle' | 'name' | 'holderCount' | 'price' | 'volume'
>;

/** The contract's record in the indexer's shape, so that one card shows either. */
export function summarise(view: CreatorView): CreatorSummary {
  return {
    address: view.creator,
    handle: view.handle,
    name: view.profile.name,
    holderCount: view.holder_count,
    price: nextPrice(view),
    volume: view.volume,
  };
}

function CreatorCard({ creator }: { creator: CreatorSummary }): ReactNode {
  const { address, handle, name, holderCount, price, volume } = creator;
  // Anyone can take any name, so the handle, which is unique, comes first.
  return (
    <LinkCard
      to={creatorPath(handle)}
      media={<Avatar seed={address} size={44} />}
      title={<UserText lines={1}>{`@${handle}`}</UserText>}
      subtitle={<UserText lines={1}>{name || shortAddress(address)}</UserText>}
      footer={
        <>
          <span>
            {holderCount.toLocaleString()} {holderCount === 1 ? 'holder' : 'holders'}
          </span>
          <span>
            <KeyAmount value={volume} short /> traded
          </span>
        </>
      }
    >
      <Figure caption="a key">
        <KeyAmount value={price} short />
      </Figure>
    </LinkCard>
  );
}

export function CreatorGrid({ creators }: { creators: CreatorSummary[] }): ReactNode {
  // An indexer that is behind may not know of a hiding yet.
  const hidden = useHidden()?.creators;
  return (
    <Grid>
      {creators
        .filter(({ address }) => !hidden?.has(address))
        .map((creator) => (
          <CreatorCard key={creator.address} creator={creator} />
        ))}
    </Grid>
  );
}

export function CreatorGridSkeleton({ count }: { count: number }): ReactNode {
  return (
    <Grid>
      <SkeletonBlock count={count} height={CARD_HEIGHT} />
    </Grid>
  );
}
