import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { AddressField, useAddressInput } from '#chain/fields/address-field.tsx';
import { assignRoleIntent } from '#client/access/role-intents.ts';
import { isListing, roleNames, type Role } from '#client/access/roles.ts';
import { describeError } from '#client/errors/errors.ts';
import { Form, Row } from '#ui/layout/layout.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { candidateQuery } from '../queries.ts';

export function GrantForm({ role, members }: { role: Role; members: string[] }): ReactNode {
  const chain = useChain();
  const name = roleNames[role];
  const input = useAddressInput({
    only: isListing(role) ? 'contract' : undefined,
    draft: `grant/${role}`,
  });
  const user = input.value ?? '';
  const isChecked = isListing(role) && user !== '';
  const candidate = useQuery({
    ...candidateQuery(chain, role, user),
    enabled: isChecked,
    retry: false,
  });
  const failure = candidate.error ? describeError(candidate.error).message : undefined;
  const error = members.includes(user) ? `This ${name} is already in the list.` : failure;
  const waiting = isChecked && !candidate.data ? 'Looking the contract up.' : undefined;
  const action = `${isListing(role) ? 'List' : 'Appoint'} ${name}`;
  return (
    <Form label={action}>
      <AddressField
        placeholder={isListing(role) ? 'C…' : 'G…'}
        label={`New ${name}`}
        input={input}
        hint={candidate.data}
        error={error}
      />
      <Row>
        <TransactionButton
          variant="secondary"
          intent={(admin) => assignRoleIntent(chain, { admin, user, role })}
          blockedBy={input.problem ?? (error ? 'Check the address.' : waiting)}
          draft={input.draft}
        >
          {action}
        </TransactionButton>
      </Row>
    </Form>
  );
}
