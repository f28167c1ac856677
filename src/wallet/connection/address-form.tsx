import type { ReactNode } from 'react';
import { AddressField, useAddressInput } from '#chain/fields/address-field.tsx';
import { Button } from '#ui/controls/button.tsx';
import { Disclosure } from '#ui/controls/disclosure.tsx';
import { Form, Row } from '#ui/layout/layout.tsx';

export function AddressForm({ onConnect }: { onConnect: (address: string) => void }): ReactNode {
  const input = useAddressInput({ only: 'account' });
  return (
    <Disclosure summary="Use an address, and sign elsewhere">
      <Form label="Use an address" onSubmit={() => input.value && onConnect(input.value)}>
        <AddressField
          label="Account address"
          placeholder="G…"
          hint="For an account with several signers, or a hardware or offline key. Each review gives a link to sign."
          input={input}
        />
        <Row>
          <Button type="submit" blockedBy={input.problem} hideReason>
            Use this address
          </Button>
        </Row>
      </Form>
    </Disclosure>
  );
}
