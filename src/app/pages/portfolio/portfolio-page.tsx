import { Gauge } from 'lucide-react';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useBalance } from '#chain/queries/tokens.ts';
import { OwnCommitments } from '#features/commitments/sections/own-commitments.tsx';
import { Holdings } from '#features/keys/sections/holdings.tsx';
import { Positions } from '#features/markets/sections/positions.tsx';
import { LinkButton } from '#ui/controls/button.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Grid, TopDown } from '#ui/layout/layout.tsx';
import { Page } from '#ui/layout/page.tsx';
import { ConnectPrompt } from '#wallet/connection/connect-prompt.tsx';
import { useAccount } from '#wallet/context.ts';
import { Balances } from './balances.tsx';
import { ProfitAndLoss } from './profit-and-loss.tsx';
import { Summary, SummaryPlaceholder } from './summary.tsx';

function Portfolio({ account }: { account: string }): ReactNode {
  // The products' reads, and those that follow from them, would queue ahead of the first figure.
  const hasBalance = useBalance(useChain().nativeToken, account).isFetched;
  return (
    <TopDown gap={6}>
      <Grid min={20} stretch>
        <Balances account={account} />
        {hasBalance ? <Summary account={account} /> : <SummaryPlaceholder />}
      </Grid>
      {hasBalance ? (
        <>
          <div id="predictions">
            <Positions account={account} />
          </div>
          <div id="keys">
            <Holdings account={account} />
          </div>
          <div id="commitments">
            <OwnCommitments account={account} />
          </div>
          <ProfitAndLoss account={account} />
        </>
      ) : (
        <SkeletonBlock height={32} />
      )}
    </TopDown>
  );
}

export function PortfolioPage(): ReactNode {
  const account = useAccount();
  return (
    <Page
      title="Portfolio"
      tools={
        <LinkButton to="/limits" size="sm" variant="ghost" icon={Gauge}>
          Your limits
        </LinkButton>
      }
    >
      {account === undefined ? (
        <ConnectPrompt title="Connect a wallet to see your portfolio">
          Your balances, keys, predictions and commitments will be here.
        </ConnectPrompt>
      ) : (
        <Portfolio key={account} account={account} />
      )}
    </Page>
  );
}
