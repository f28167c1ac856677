import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { TypedField } from '#chain/fields/typed-field.tsx';
import { useTypedInput } from '#chain/fields/typed-input.ts';
import { useWholeNumberInput, WholeNumberField } from '#chain/fields/whole-number-field.tsx';
import { type Hidden, setHiddenIntent } from '#client/access/hiding.ts';
import { describeError } from '#client/errors/errors.ts';
import type { Subject } from '#client/generated/access.ts';
import { parseHandle } from '#client/input/handle.ts';
import { Form, Row } from '#ui/layout/layout.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { handleOwnerQuery, poolCountQuery } from '../queries.ts';

interface HideFormProps {
  action: string;
  /** What to hide, or else why nothing can be. */
  target: Subject | string;
  draft: string | undefined;
  children: ReactNode;
}

function HideForm({ action, target, draft, children }: HideFormProps): ReactNode {
  const chain = useChain();
  const isBlocked = typeof target === 'string';
  return (
    <Form label={action}>
      {children}
      <Row>
        <TransactionButton
          variant="secondary"
          blockedBy={isBlocked ? target : undefined}
          intent={
            isBlocked
              ? undefined
              : (operator) => setHiddenIntent(chain, { operator, subject: target, hidden: true })
          }
          draft={draft}
        >
          {action}
        </TransactionButton>
      </Row>
    </Form>
  );
}

export function HidePoolForm({ hidden }: { hidden: Hidden }): ReactNode {
  const { data: count = Infinity } = useQuery(poolCountQuery(useChain()));
  const input = useWholeNumberInput({ min: 0, unit: 'pools', draft: 'hide pool' });
  function target(): Subject | string {
    if (input.value === undefined) return 'Enter the pool’s number, as its page gives it.';
    if (input.value >= count) return 'There is no pool with that number.';
    const id = BigInt(input.value);
    return hidden.pools.has(id) ? 'That pool is hidden already.' : { tag: 'Pool', values: [id] };
  }
  return (
    <HideForm action="Hide pool" target={target()} draft={input.draft}>
      <WholeNumberField label="Pool number" input={input} />
    </HideForm>
  );
}

export function HideCreatorForm({ hidden }: { hidden: Hidden }): ReactNode {
  const input = useTypedInput('handle', parseHandle, '', 'hide creator');
  const { data: address, error } = useQuery({
    ...handleOwnerQuery(useChain(), input.value ?? ''),
    enabled: input.value !== undefined,
  });
  function target(): Subject | string {
    if (input.problem) return input.problem;
    if (address === undefined)
      return error ? describeError(error).message : 'Looking the handle up.';
    if (address === null) return 'Nobody has that handle.';
    return hidden.creators.has(address)
      ? 'That creator is hidden already.'
      : { tag: 'Creator', values: [address] };
  }
  return (
    <HideForm action="Hide creator" target={target()} draft={input.draft}>
      <TypedField label="Handle" prefix="@" input={input} />
    </HideForm>
  );
}
