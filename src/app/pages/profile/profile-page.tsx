import { useQuery } from '@tanstack/react-query';
import { KeyRound, UserRoundX } from 'lucide-react';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { useChain } from '#chain/context.ts';
import { AddressLabel, profilePath, shortAddress } from '#chain/views/address-label.tsx';
import { describeError } from '#client/errors/errors.ts';
import { isAddress, parseWho } from '#client/input/who.ts';
import { handleCaution } from '#client/keys/platform-handles.ts';
import { creatorName, type ShownCreator } from '#client/keys/shown.ts';
import { creatorPath } from '#features/keys/paths.ts';
import { creatorQuery } from '#features/keys/queries.ts';
import { KeysHeld } from '#features/keys/sections/keys-held.tsx';
import { PublicRecord } from '#features/markets/sections/public-record.tsx';
import { LinkButton } from '#ui/controls/button.tsx';
import { ShareButton } from '#ui/controls/share-button.tsx';
import { Avatar } from '#ui/data/avatar.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { EmptyState, ErrorState } from '#ui/feedback/states.tsx';
import { TopDown } from '#ui/layout/layout.tsx';
import { Page } from '#ui/layout/page.tsx';
import { Text, UserText } from '#ui/text/text.tsx';
import { ProfitAndLoss } from '../portfolio/profit-and-loss.tsx';

interface ProfileProps {
  address: string;
  /** Left out for a hidden one, who is known by address alone. */
  creator: ShownCreator | undefined;
}

function Profile({ address, creator }: ProfileProps): ReactNode {
  const name = creator ? creatorName(creator) : shortAddress(address);
  const caution = creator && handleCaution(creator.handle);
  const { name: ownName, bio } = creator?.profile ?? {};
  const about = (ownName || bio) && (
    <>
      <Text strong>
        <UserText>{ownName ?? ''}</UserText>
      </Text>
      <UserText>{bio ?? ''}</UserText>
    </>
  );
  return (
    <Page
      title={name}
      media={<Avatar seed={address} size={48} />}
      description={about}
      meta={<AddressLabel address={address} copy bare plain />}
      actions={
        <>
          {creator && (
            <LinkButton to={creatorPath(creator.handle)} icon={KeyRound} variant="primary">
              Buy keys or tip
            </LinkButton>
          )}
          <ShareButton
            to={profilePath(creator?.handle ?? address)}
            title={`${name}’s record on Conviction`}
          />
        </>
      }
    >
      {caution && <Notice tone="warning">{caution}</Notice>}
      <TopDown key={address} gap={6}>
        <PublicRecord account={address} />
        <KeysHeld account={address} />
        <ProfitAndLoss account={address} />
      </TopDown>
    </Page>
  );
}

function NotFound({ reason }: { reason: string }): ReactNode {
  const search = <LinkButton to="/creators">Search creators</LinkButton>;
  return (
    <Page title="Profile not found">
      <EmptyState icon={UserRoundX} title={reason} action={search} />
    </Page>
  );
}

function ProfileOf({ who }: { who: string }): ReactNode {
  const { data: found, error, refetch } = useQuery(creatorQuery(useChain(), who));
  if (found === undefined) {
    return (
      <Page key="waiting" title={isAddress(who) ? shortAddress(who) : `@${who}`}>
        {error ? (
          <ErrorState onRetry={() => void refetch()}>{describeError(error).message}</ErrorState>
        ) : (
          <SkeletonBlock height={20} />
        )}
      </Page>
    );
  }
  if (found)
    return <Profile address={found.creator} creator={found.isHidden ? undefined : found} />;
  if (isAddress(who)) return <Profile address={who} creator={undefined} />;
  return <NotFound reason={`Nobody has the handle @${who}`} />;
}

export function ProfilePage(): ReactNode {
  const who = parseWho(useParams().who ?? '');
  return who.ok ? <ProfileOf who={who.value} /> : <NotFound reason={who.error} />;
}
