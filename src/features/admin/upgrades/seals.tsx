import { type ReactNode, useState } from 'react';
import { useChain } from '#chain/context.ts';
import type { OwnContract } from '#client/access/contracts.ts';
import { sealIntent } from '#client/access/upgrades.ts';
import { Badge } from '#ui/data/badge.tsx';
import { SelectField } from '#ui/fields/select-field.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Form, Row } from '#ui/layout/layout.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';

/** New code for access could lift any seal, so none counts until access has one too. */
export function SealState({ address, seals }: { address: string; seals: string[] }): ReactNode {
  const { access } = useChain();
  if (!seals.includes(address)) return 'Possible';
  return seals.includes(access.address) ? (
    <Badge tone="positive">Sealed</Badge>
  ) : (
    'Possible through access'
  );
}

/** `contracts` are those that have no seal yet. */
export function SealForm({ contracts }: { contracts: OwnContract[] }): ReactNode {
  const chain = useChain();
  const [name, setName] = useState('');
  const contract = contracts.find((each) => each.name === name);
  const options = contracts.map((each) => ({ value: each.name, label: each.name }));
  return (
    <Card
      title="Seal"
      description="Gives up upgrades of one contract for good. It binds once access is sealed too."
    >
      <Form label="Seal">
        <SelectField
          label="Give up upgrades of"
          options={[{ value: '', label: 'Choose…' }, ...options]}
          value={contract?.name ?? ''}
          onChange={setName}
        />
        <Row>
          <TransactionButton
            variant="secondary"
            blockedBy={contract ? undefined : 'Choose what to seal.'}
            intent={contract && ((admin) => sealIntent(chain, admin, contract))}
          >
            Seal for good
          </TransactionButton>
        </Row>
      </Form>
    </Card>
  );
}
