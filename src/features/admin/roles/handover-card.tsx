import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { AddressField, useAddressInput } from '#chain/fields/address-field.tsx';
import { governanceQuery } from '#chain/queries/governance.ts';
import { AddressLabel } from '#chain/views/address-label.tsx';
import { QueryView } from '#chain/views/query-view.tsx';
import type { Governance } from '#client/access/governance.ts';
import {
  acceptAdminIntent,
  cancelHandoverIntent,
  proposeAdminIntent,
} from '#client/access/role-intents.ts';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Form, Row } from '#ui/layout/layout.tsx';
import { useAccount } from '#wallet/context.ts';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';

function OfferForm({ admin }: { admin: string }): ReactNode {
  const chain = useChain();
  const input = useAddressInput({ draft: 'next admin' });
  return (
    <Form label="Hand over the admin role">
      <AddressField
        label="New admin"
        hint="Nothing changes until this account accepts, on this page."
        input={input}
      />
      <Row>
        <TransactionButton
          variant="secondary"
          intent={() => proposeAdminIntent(chain, admin, input.value ?? '')}
          blockedBy={input.value === admin ? 'This is the admin already.' : input.problem}
          draft={input.draft}
        >
          Offer the role
        </TransactionButton>
      </Row>
    </Form>
  );
}

function Handover({ admin, pendingAdmin }: Governance): ReactNode {
  const chain = useChain();
  const account = useAccount();
  if (!pendingAdmin) return account === admin && <OfferForm admin={admin} />;
  if (account === pendingAdmin) {
    return (
      <Row>
        <TransactionButton intent={() => acceptAdminIntent(chain, admin, pendingAdmin)}>
          Accept the role
        </TransactionButton>
      </Row>
    );
  }
  return (
    account === admin && (
      <Row>
        <TransactionButton variant="secondary" intent={() => cancelHandoverIntent(chain, admin)}>
          Withdraw the offer
        </TransactionButton>
      </Row>
    )
  );
}

export function HandoverCard(): ReactNode {
  const query = useQuery(governanceQuery(useChain()));
  return (
    <Card
      title="Admin"
      description="Sets fees, appoints the other roles, decides disputes and proposes upgrades."
    >
      <QueryView query={query}>
        {(governance) => (
          <>
            <KeyValues>
              <KeyValue label="Held by">
                <AddressLabel address={governance.admin} copy />
              </KeyValue>
              {governance.pendingAdmin && (
                <KeyValue label="Offered to">
                  <AddressLabel address={governance.pendingAdmin} copy />
                </KeyValue>
              )}
            </KeyValues>
            <Handover {...governance} />
          </>
        )}
      </QueryView>
    </Card>
  );
}
