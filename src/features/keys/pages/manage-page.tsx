import { useQuery } from '@tanstack/react-query';
import { HandCoins, Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { AddressLabel } from '#chain/views/address-label.tsx';
import { QueryView } from '#chain/views/query-view.tsx';
import { ShortfallNotice } from '#chain/views/shortfall-notice.tsx';
import { setFeeRecipientIntent } from '#client/keys/intents.ts';
import { creatorName } from '#client/keys/shown.ts';
import { Disclosure } from '#ui/controls/disclosure.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Card } from '#ui/layout/card.tsx';
import { WithAside } from '#ui/layout/layout.tsx';
import { Page } from '#ui/layout/page.tsx';
import { ConnectPrompt } from '#wallet/connection/connect-prompt.tsx';
import { useAccount } from '#wallet/context.ts';
import { Earnings } from '../manage/earnings.tsx';
import { ProfileForm } from '../manage/profile-form.tsx';
import { RecipientForm } from '../parts/recipient-form.tsx';
import { type CreatorContext, WithCreator } from '../parts/with-creator.tsx';
import { creatorPath } from '../paths.ts';
import { tipsQuery } from '../queries.ts';
import { TipsTable } from '../tips/tips-table.tsx';

function OwnEarnings({ creator, overview }: CreatorContext): ReactNode {
  const chain = useChain();
  return (
    <Earnings creator={creator} token={overview.token.address}>
      <Disclosure summary="Pay earnings to another wallet">
        <RecipientForm
          name="recipient"
          current={creator.fee_recipient}
          hint="Only you can withdraw or change this. Tips always go to your own wallet."
          intent={(address) => setFeeRecipientIntent(chain, creator, address)}
        />
      </Disclosure>
    </Earnings>
  );
}

function OwnTips({ account }: { account: string }): ReactNode {
  return (
    <Card title="Tips" description="They wait in the contract until you withdraw them.">
      <QueryView query={useQuery(tipsQuery(useChain(), account))}>
        {(tips) =>
          tips.length > 0 ? (
            <TipsTable tips={tips} />
          ) : (
            <EmptyState icon={HandCoins} title="No tips yet" />
          )
        }
      </QueryView>
    </Card>
  );
}

function Controls({ creator, overview }: CreatorContext): ReactNode {
  const account = useAccount();
  if (account === undefined)
    return <ConnectPrompt title={`Connect the wallet of ${creatorName(creator)}`} />;
  if (account !== creator.creator) {
    return (
      <EmptyState icon={Lock} title={`Only ${creatorName(creator)} can manage these keys`}>
        Their wallet is <AddressLabel address={creator.creator} exact />.
      </EmptyState>
    );
  }
  return (
    <WithAside
      lead={<OwnEarnings creator={creator} overview={overview} />}
      aside={
        <Card title="Profile" description="Public, and all of it optional.">
          <ProfileForm creator={creator} />
        </Card>
      }
    >
      <OwnTips account={account} />
    </WithAside>
  );
}

export function ManagePage(): ReactNode {
  return (
    <WithCreator>
      {({ creator, overview }) => (
        <Page
          title="Earnings and profile"
          back={{ to: creatorPath(creator.handle), label: creatorName(creator) }}
        >
          <ShortfallNotice contract="keys" tokens={[overview.token.address]} />
          <Controls creator={creator} overview={overview} />
        </Page>
      )}
    </WithCreator>
  );
}
