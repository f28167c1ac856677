import type { ReactNode } from 'react';
import { AddressField, useAddressInput } from '#chain/fields/address-field.tsx';
import type { Intent } from '#client/transactions/intent.ts';
import { Form } from '#ui/layout/layout.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';

interface RecipientFormProps {
  /** What the address is, such as "treasury". */
  name: string;
  current: string | undefined;
  hint: ReactNode;
  blockedBy?: string;
  intent: (address: string, signer: string) => Intent<unknown>;
}

/** Changes where fees are paid. */
export function RecipientForm(props: RecipientFormProps): ReactNode {
  const { name, current, hint, blockedBy, intent } = props;
  const input = useAddressInput({ draft: `${name}/address` });
  const { value: address } = input;
  const unchanged = address === current ? `That is the ${name} already.` : undefined;
  return (
    <Form label={`Change the ${name}`}>
      <AddressField label={`New ${name}`} input={input} hint={hint} />
      <TransactionButton
        variant="secondary"
        blockedBy={blockedBy ?? input.problem ?? unchanged}
        hideReason={input.text === ''}
        intent={address === undefined ? undefined : (signer) => intent(address, signer)}
        draft={name}
      >
        Change {name}
      </TransactionButton>
    </Form>
  );
}
