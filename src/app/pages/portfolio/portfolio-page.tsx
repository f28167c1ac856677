import { Gauge } from 'lucide-react';
import type { ReactNode } from 'react';
import { OwnCommitments } from '#features/commitments/sections/own-commitments.tsx';
import { Holdings } from '#features/keys/sections/holdings.tsx';
import { Positions } from '#features/markets/sections/positions.tsx';
import { LinkButton } from '#ui/controls/button.tsx';
import { Grid, TopDown } from '#ui/layout/layout.tsx';
import { Page } from '#ui/layout/page.tsx';
import { ConnectPrompt } from '#wallet/connection/connect-prompt.tsx';
import { useAccount } from '#wallet/context.ts';
import { Balances } from './balances.tsx';
import { ProfitAndLoss } from './profit-and-loss.tsx';
import { Summary } from './summary.tsx';

export function PortfolioPage(): ReactNode {
  const account = useAccount();
  return (
    <Page
      title="Portfolio"
      actions={
        <LinkButton to="/limits" size="sm" icon={Gauge}>
          Your limits
        </LinkButton>
      }
    >
      {account === undefined ? (
        <ConnectPrompt title="Connect a wallet to see your portfolio">
          Your balances, keys, predictions and commitments will be here.
        </ConnectPrompt>
      ) : (
        <TopDown key={account} gap={6}>
          <Grid min={20} stretch>
            <Balances account={account} />
            <Summary account={account} />
          </Grid>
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
        </TopDown>
      )}
    </Page>
  );
}
