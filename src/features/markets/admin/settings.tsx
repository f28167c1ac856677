import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useChain } from '#chain/context.ts';
import { AddressField, useAddressInput } from '#chain/fields/address-field.tsx';
import { PercentField, usePercentInput } from '#chain/fields/percent-field.tsx';
import { TokenField } from '#chain/fields/token-field.tsx';
import { useShortfall } from '#chain/queries/shortfall.ts';
import { useToken } from '#chain/queries/tokens.ts';
import { AddressLabel } from '#chain/views/address-label.tsx';
import { QueryView } from '#chain/views/query-view.tsx';
import { ShortfallNotice } from '#chain/views/shortfall-notice.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { Role } from '#client/access/roles.ts';
import {
  setPoolFeeIntent,
  setPoolTreasuryIntent,
  withdrawPoolFeesIntent,
} from '#client/markets/intents.ts';
import { MAX_FEE_BPS } from '#client/markets/limits.ts';
import { formatBps } from '#client/tokens/amounts.ts';
import { PauseCard } from '#staff/pause-card.tsx';
import { useNeedsRole } from '#staff/use-needs-role.ts';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Form, Grid } from '#ui/layout/layout.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { configQuery } from '../queries.ts';
import { accruedFeesQuery } from './queries.ts';

export function Settings(): ReactNode {
  const config = useQuery(configQuery(useChain()));
  return (
    <QueryView query={config} loading={<SkeletonBlock height={34} />}>
      {({ fee_bps, treasury }) => (
        <Grid min={24} stretch>
          <FeeCard current={fee_bps} />
          <TreasuryCard current={treasury} />
          <WithdrawalCard />
          <PauseCard contract="markets" stops="new stakes, and operators from resolving pools" />
        </Grid>
      )}
    </QueryView>
  );
}

function FeeCard({ current }: { current: number }): ReactNode {
  const chain = useChain();
  const input = usePercentInput({ initialBps: current, maxBps: MAX_FEE_BPS, draft: 'pool fee' });
  const feeBps = input.value;
  const unchanged = feeBps === current ? 'That is the fee already.' : undefined;
  return (
    <Card
      title="Fee"
      description="Of the pot, out of losing stakes. A pool keeps the fee it began with."
    >
      <Form label="Pool fee">
        <PercentField label="Fee for new pools" input={input} hint={`Now ${formatBps(current)}.`} />
        <TransactionButton
          variant="secondary"
          blockedBy={useNeedsRole(Role.Admin) ?? input.problem ?? unchanged}
          intent={
            feeBps === undefined ? undefined : (admin) => setPoolFeeIntent(chain, { admin, feeBps })
          }
          draft={input.draft}
        >
          Set fee
        </TransactionButton>
      </Form>
    </Card>
  );
}

function TreasuryCard({ current }: { current: string }): ReactNode {
  const chain = useChain();
  const input = useAddressInput({ draft: 'pool treasury' });
  const treasury = input.value;
  const unchanged = treasury === current ? 'That is the treasury already.' : undefined;
  return (
    <Card title="Treasury" description="Receives fees, forfeited bonds and what rounding leaves.">
      <Form label="Pool treasury">
        <AddressField
          label="New treasury"
          input={input}
          hint={
            <>
              Now <AddressLabel address={current} copy />
            </>
          }
        />
        <TransactionButton
          variant="secondary"
          blockedBy={useNeedsRole(Role.Admin) ?? input.problem ?? unchanged}
          intent={
            treasury ? (admin) => setPoolTreasuryIntent(chain, { admin, treasury }) : undefined
          }
          draft={input.draft}
        >
          Change treasury
        </TransactionButton>
      </Form>
    </Card>
  );
}

function WithdrawalCard(): ReactNode {
  const chain = useChain();
  const [address, setAddress] = useState(chain.nativeToken);
  const token = useToken(address);
  const shortfall = useShortfall('markets', address);
  const accrued = useQuery(accruedFeesQuery(chain, address));
  return (
    <Card title="Withdraw fees" description="Anyone can send them, and only to the treasury.">
      <TokenField value={address} onChange={setAddress} withDelisted />
      <ShortfallNotice contract="markets" tokens={[address]} />
      <QueryView query={accrued} loading={<SkeletonBlock height={5} />}>
        {(amount) => (
          <>
            <KeyValues>
              <KeyValue label="Not yet withdrawn">
                <TokenAmount token={address} value={amount} />
              </KeyValue>
            </KeyValues>
            <TransactionButton
              variant="secondary"
              blockedBy={amount === 0n ? 'There is nothing to withdraw.' : shortfall}
              hideReason
              intent={token && (() => withdrawPoolFeesIntent(chain, token))}
            >
              Send to the treasury
            </TransactionButton>
          </>
        )}
      </QueryView>
    </Card>
  );
}
