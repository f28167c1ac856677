import type { ComponentProps, ReactNode } from 'react';
import { useHidden } from '#chain/queries/hidden.ts';
import { shortAddress } from '#chain/views/address-label.tsx';
import { Handle } from '#chain/views/handle.tsx';
import { HistoryNotice } from '#chain/views/history-view.tsx';
import { countOf } from '#client/count-of.ts';
import type { CreatorView } from '#client/generated/keys.ts';
import type { IndexedCreator } from '#client/indexer/replies.ts';
import { nextPrice } from '#client/keys/quote.ts';
import { Avatar, Tinted } from '#ui/data/avatar.tsx';
import { Figure } from '#ui/data/figure.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { LinkCard } from '#ui/layout/card.tsx';
import { Grid, Row } from '#ui/layout/layout.tsx';
import { Text, UserText, VisuallyHidden } from '#ui/text/text.tsx';
import { KeyAmount } from '../parts/amounts.tsx';
import { Trend, useTrends } from '../parts/trend.tsx';
import { creatorPath } from '../paths.ts';

const CARD_HEIGHT = 12.5;

export type CreatorSummary = Pick<
  IndexedCreator,
  'address' | 'handle' | 'name' | 'bio' | 'holderCount' | 'price' | 'volume'
>;

/** The contract's record in the indexer's shape, so that one card shows either. */
export function summarise(view: CreatorView): CreatorSummary {
  return {
    address: view.creator,
    handle: view.handle,
    name: view.profile.name,
    bio: view.profile.bio,
    holderCount: view.holder_count,
    price: nextPrice(view),
    volume: view.volume,
  };
}

interface CreatorCardProps extends Pick<ComponentProps<typeof Trend>, 'trends'> {
  creator: CreatorSummary;
}

function CreatorCard({ creator, trends }: CreatorCardProps): ReactNode {
  const { address, handle, name, bio, holderCount, price, volume } = creator;
  // Anyone can take any name, so the handle, which is unique, comes first.
  return (
    <Tinted seed={address}>
      <LinkCard
        to={creatorPath(handle)}
        media={<Avatar seed={address} size={44} />}
        title={<Handle handle={handle} />}
        subtitle={<UserText lines={1}>{name || shortAddress(address)}</UserText>}
        footer={
          <>
            <span>{countOf(holderCount, 'holder')}</span>
            <span>
              <KeyAmount value={volume} /> traded
            </span>
          </>
        }
      >
        {bio && (
          <Text size="sm">
            <UserText lines={1}>{bio}</UserText>
          </Text>
        )}
        <Row justify="between" gap={2} wrap={false}>
          <Figure>
            <KeyAmount value={price} />
            <VisuallyHidden> a key</VisuallyHidden>
          </Figure>
          <Trend trends={trends} creator={address} price={price} />
        </Row>
      </LinkCard>
    </Tinted>
  );
}

interface CreatorGridProps {
  creators: CreatorSummary[];
  /** Says so when the week's changes are missing. For a list that has not said as much already. */
  explains?: boolean;
}

export function CreatorGrid({ creators, explains }: CreatorGridProps): ReactNode {
  // An indexer that is behind may not know of a hiding yet.
  const hidden = useHidden()?.creators;
  const trends = useTrends(creators.map(({ address }) => address).toSorted());
  return (
    <>
      <Grid>
        {creators
          .filter(({ address }) => !hidden?.has(address))
          .map((creator) => (
            <CreatorCard key={creator.address} creator={creator} trends={trends} />
          ))}
      </Grid>
      {explains && <HistoryNotice query={trends} what="The week’s changes in price" />}
    </>
  );
}

export function CreatorGridSkeleton({ count }: { count: number }): ReactNode {
  return (
    <Grid>
      <SkeletonBlock count={count} height={CARD_HEIGHT} />
    </Grid>
  );
}
