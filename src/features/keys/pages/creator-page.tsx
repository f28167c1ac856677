import { Settings2 } from 'lucide-react';
import type { ComponentType, ReactNode } from 'react';
import { Link } from 'react-router';
import { AddressLabel, profilePath } from '#chain/views/address-label.tsx';
import { ShortfallNotice } from '#chain/views/shortfall-notice.tsx';
import { WatchButton } from '#chain/watchlist/watch-button.tsx';
import { handleCaution } from '#client/keys/platform-handles.ts';
import { creatorName, type ShownCreator } from '#client/keys/shown.ts';
import { LinkButton } from '#ui/controls/button.tsx';
import { ShareButton } from '#ui/controls/share-button.tsx';
import { Avatar } from '#ui/data/avatar.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { TopDown, WithAside } from '#ui/layout/layout.tsx';
import { Page } from '#ui/layout/page.tsx';
import { onDemand } from '#ui/on-demand.tsx';
import { ExternalLink } from '#ui/text/external-link.tsx';
import { Text, UserText } from '#ui/text/text.tsx';
import { Time } from '#ui/text/time.tsx';
import { useAccount } from '#wallet/context.ts';
import { BACK_TO_CREATORS, type CreatorContext, WithCreator } from '../parts/with-creator.tsx';
import { creatorPath, managePath } from '../paths.ts';
import { Position } from '../trade/position.tsx';
import { TradePanel } from '../trade/trade-panel.tsx';

// A phone's first screen ends with the Buy form.
const PriceCard = onDemand(async () => (await import('../creator/price-card.tsx')).PriceCard, {
  loading: <SkeletonBlock height={27} />,
});
const Lists = onDemand(async () => (await import('../creator/lists.tsx')).Lists, {
  loading: <SkeletonBlock height={14} />,
});
const KeyRules = onDemand(async () => (await import('../creator/key-rules.tsx')).KeyRules, {
  loading: <SkeletonBlock height={8} />,
});

const HIDDEN = 'An operator has hidden this creator. Their keys can still be sold.';

interface CreatorPageProps {
  /** A section on the creator's pools, which belong to another feature. */
  Pools: ComponentType<{ creator: string }>;
  /** What holding these keys gets you. It stands above the Buy form, so it must be a line or two. */
  Perks: ComponentType<{ creator: ShownCreator }>;
  /** What they write for their holders, in the main column. */
  Posts: ComponentType<{ creator: ShownCreator }>;
}

function CreatorDetails({
  creator,
  overview,
  Pools,
  Perks,
  Posts,
}: CreatorPageProps & CreatorContext): ReactNode {
  const { creator: address, handle, profile, isHidden } = creator;
  const { token } = overview;
  const isOwn = useAccount() === address;
  const caution = !isHidden && handleCaution(handle);
  const name = creatorName(creator);
  const about = (profile.name || profile.bio) && (
    <>
      <Text strong>
        <UserText>{profile.name}</UserText>
      </Text>
      <UserText lines={8}>{profile.bio}</UserText>
    </>
  );
  return (
    <Page
      title={name}
      back={BACK_TO_CREATORS}
      tools={
        !isHidden && (
          <>
            <WatchButton compact creator={address} />
            <ShareButton compact to={creatorPath(handle)} title={`${name} on Conviction`} />
          </>
        )
      }
      media={<Avatar seed={address} size={48} />}
      description={isHidden ? HIDDEN : about}
      meta={
        <>
          <AddressLabel address={address} copy bare plain />
          <Link to={profilePath(isHidden ? address : handle)}>Profile</Link>
          <span>
            Since <Time at={creator.registered_at} format="date" />
          </span>
          {profile.link && !isHidden && <ExternalLink href={profile.link} />}
        </>
      }
      actions={
        isOwn && (
          <LinkButton to={managePath(handle)} icon={Settings2}>
            Earnings and profile
          </LinkButton>
        )
      }
    >
      {caution && <Notice tone="warning">{caution}</Notice>}
      <ShortfallNotice contract="keys" tokens={[token.address]} />
      <WithAside
        aside={
          <>
            {!isHidden && <Perks creator={creator} />}
            <TradePanel creator={creator} overview={overview} />
            <Position creator={creator} token={token} />
          </>
        }
      >
        <PriceCard creator={creator} token={token} />
        <TopDown>
          {!isHidden && <Posts creator={creator} />}
          <Lists creator={creator} />
          <Pools creator={address} />
          <KeyRules creator={creator} token={token} />
        </TopDown>
      </WithAside>
    </Page>
  );
}

export function CreatorPage(slots: CreatorPageProps): ReactNode {
  return <WithCreator>{(context) => <CreatorDetails {...context} {...slots} />}</WithCreator>;
}
