import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { AddressField, useAddressInput } from '#chain/fields/address-field.tsx';
import { PercentField, usePercentInput } from '#chain/fields/percent-field.tsx';
import { AddressLabel } from '#chain/views/address-label.tsx';
import { Role } from '#client/access/roles.ts';
import { setTreasuryIntent, setYieldFeeIntent } from '#client/commitments/intents.ts';
import { MAX_YIELD_FEE_BPS } from '#client/commitments/rules.ts';
import { formatBps } from '#client/tokens/amounts.ts';
import { useNeedsRole } from '#staff/use-needs-role.ts';
import { Form } from '#ui/layout/layout.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';

export function YieldFeeForm({ current }: { current: number }): ReactNode {
  const chain = useChain();
  const needsRole = useNeedsRole(Role.Admin);
  const input = usePercentInput({
    initialBps: current,
    maxBps: MAX_YIELD_FEE_BPS,
    draft: 'yield fee',
  });
  const bps = input.value;
  return (
    <Form label="Yield fee">
      <PercentField
        label="Yield fee"
        input={input}
        hint={`At most ${formatBps(MAX_YIELD_FEE_BPS)}. For new commitments only.`}
      />
      <TransactionButton
        variant="secondary"
        blockedBy={needsRole ?? (bps === current ? 'That is the fee now.' : input.problem)}
        intent={bps === undefined ? undefined : (admin) => setYieldFeeIntent(chain, admin, bps)}
        draft={input.draft}
      >
        Set yield fee
      </TransactionButton>
    </Form>
  );
}

export function TreasuryForm({ current }: { current: string }): ReactNode {
  const chain = useChain();
  const needsRole = useNeedsRole(Role.Admin);
  const input = useAddressInput({ draft: 'commitments treasury' });
  const treasury = input.value;
  return (
    <Form label="Treasury">
      <AddressField
        label="New treasury"
        input={input}
        hint={
          <>
            Now <AddressLabel address={current} exact />.
          </>
        }
      />
      <TransactionButton
        variant="secondary"
        blockedBy={
          needsRole ?? (treasury === current ? 'That is the treasury now.' : input.problem)
        }
        intent={
          treasury === undefined ? undefined : (admin) => setTreasuryIntent(chain, admin, treasury)
        }
        draft={input.draft}
      >
        Change treasury
      </TransactionButton>
    </Form>
  );
}
