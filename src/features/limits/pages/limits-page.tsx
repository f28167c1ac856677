import { type ReactNode, useState } from 'react';
import { useKept } from '#chain/kept/use-kept.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { Notice } from '#ui/feedback/notice.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Page } from '#ui/layout/page.tsx';
import { ConnectPrompt } from '#wallet/connection/connect-prompt.tsx';
import { useAccount } from '#wallet/context.ts';
import { OWN_LIMITS } from '#wallet/limits/own-limits.ts';
import { BreakCard } from '../parts/break-card.tsx';
import { CapsCard } from '../parts/caps-card.tsx';
import type { LimitsProps } from '../parts/limits-props.ts';

function Limits({ account }: { account: string }): ReactNode {
  const [limits, update] = useKept(OWN_LIMITS, account);
  const [isSaved, setSaved] = useState(true);
  const now = useLedgerTime();
  if (now === undefined) return <SkeletonBlock height={32} />;
  const props: LimitsProps = {
    limits,
    now: Number(now),
    change: (change) => setSaved(update(change) === 'saved'),
  };
  return (
    <>
      {!isSaved && (
        <Notice tone="danger" title="This browser did not save that.">
          Do not count on it in another tab, or after a reload.
        </Notice>
      )}
      <CapsCard {...props} account={account} />
      <BreakCard {...props} />
      <Notice title="These bind only this account, in this browser.">
        The contracts know nothing of them. Another browser or device, or clearing this site’s data,
        gets around them.
      </Notice>
    </>
  );
}

export function LimitsPage(): ReactNode {
  const account = useAccount();
  return (
    <Page
      title="Your limits"
      description="For what you stake, buy, tip and commit from this browser. They never stop you selling, claiming, disputing or leaving."
      narrow
    >
      {account === undefined ? (
        <ConnectPrompt title="Connect a wallet to set its limits">
          Cap what you put in each day, or take a break.
        </ConnectPrompt>
      ) : (
        <Limits key={account} account={account} />
      )}
    </Page>
  );
}
