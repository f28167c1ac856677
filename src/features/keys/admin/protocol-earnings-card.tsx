import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useShortfall } from '#chain/queries/shortfall.ts';
import { AddressLabel } from '#chain/views/address-label.tsx';
import { ShortfallNotice } from '#chain/views/shortfall-notice.tsx';
import { Role } from '#client/access/roles.ts';
import type { Overview } from '#client/generated/keys.ts';
import {
  setProtocolRecipientIntent,
  setTreasuryIntent,
  withdrawProtocolFeesIntent,
} from '#client/keys/admin-intents.ts';
import { useNeedsRole } from '#staff/use-needs-role.ts';
import { Stat, Stats } from '#ui/data/stat.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Divider, Grid } from '#ui/layout/layout.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { KeyAmount, KeyDollars } from '../parts/amounts.tsx';
import { RecipientForm } from '../parts/recipient-form.tsx';

function Current({ address }: { address: string | undefined }): ReactNode {
  if (address === undefined) return 'Not set.';
  return (
    <>
      Now <AddressLabel address={address} exact />.
    </>
  );
}

function AmountStat({ label, value }: { label: string; value: bigint }): ReactNode {
  return (
    <Stat label={label} hint={<KeyDollars value={value} />}>
      <KeyAmount value={value} />
    </Stat>
  );
}

export function ProtocolEarningsCard({ config, totals }: Overview): ReactNode {
  const chain = useChain();
  const needsAdmin = useNeedsRole(Role.Admin);
  const { treasury, protocol_fee_recipient: recipient } = config;
  const noPayee = (recipient ?? treasury) ? undefined : 'Set a treasury or a fee recipient first.';
  const shortfall = useShortfall('keys', config.token);
  const payOut = (
    <TransactionButton
      variant="secondary"
      blockedBy={
        totals.unpaid_protocol_fees === 0n ? 'There is nothing to pay out.' : (noPayee ?? shortfall)
      }
      hideReason={noPayee === undefined}
      intent={() => withdrawProtocolFeesIntent(chain)}
    >
      Pay out
    </TransactionButton>
  );
  return (
    <Card
      title="Protocol earnings"
      description="Anyone can pay them out. They go to the fee recipient, or to the treasury while there is none."
      actions={payOut}
    >
      <ShortfallNotice contract="keys" tokens={[config.token]} />
      <Stats>
        <AmountStat label="Ready to pay out" value={totals.unpaid_protocol_fees} />
        <AmountStat label="Owed to creators" value={totals.unpaid_creator_fees} />
        <AmountStat label="In reserves" value={totals.reserves} />
      </Stats>
      <Divider />
      <Grid gap={5} stretch>
        <RecipientForm
          name="treasury"
          current={treasury}
          hint={
            <>
              <Current address={treasury} />
              {recipient && ' It gets nothing while there is a fee recipient.'}
            </>
          }
          blockedBy={needsAdmin}
          intent={(address, admin) => setTreasuryIntent(chain, { admin, address })}
        />
        <RecipientForm
          name="fee recipient"
          current={recipient}
          hint={<Current address={recipient} />}
          blockedBy={needsAdmin}
          intent={(address, admin) => setProtocolRecipientIntent(chain, { admin, address })}
        />
      </Grid>
    </Card>
  );
}
