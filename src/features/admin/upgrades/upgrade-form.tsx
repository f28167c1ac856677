import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useTextDraft } from '#chain/fields/drafts.ts';
import { TypedField } from '#chain/fields/typed-field.tsx';
import { useTypedInput } from '#chain/fields/typed-input.ts';
import type { InstalledCode } from '#client/access/contracts.ts';
import { proposeUpgradeIntent } from '#client/access/upgrades.ts';
import { describeError } from '#client/errors/errors.ts';
import { accept, refuse, tidy, type Parsed } from '#client/input/parsed.ts';
import { SelectField } from '#ui/fields/select-field.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Form, Row } from '#ui/layout/layout.tsx';
import { Code } from '#ui/text/text.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { successorQuery } from '../queries.ts';

function parseHash(text: string): Parsed<string> {
  const hash = tidy(text).toLowerCase();
  if (hash === '') return refuse('Enter the hash of the new code.');
  return /^[0-9a-f]{64}$/.test(hash) ? accept(hash) : refuse('A hash is 64 of 0-9 and a-f.');
}

function Proposal({ contract }: { contract: InstalledCode }): ReactNode {
  const chain = useChain();
  const input = useTypedInput('hash', parseHash, '', `upgrade/${contract.name}`);
  const hash = input.value ?? '';
  const size = useQuery({
    ...successorQuery(chain, contract, hash),
    enabled: hash !== '',
    retry: false,
  });
  const failure = size.error ? describeError(size.error).message : undefined;
  const error =
    hash === contract.wasmHash ? `This is the code that ${contract.name} runs now.` : failure;
  const waiting = size.data === undefined ? 'Looking the code up.' : undefined;
  return (
    <>
      <TypedField
        label="Hash of the new code"
        hint={
          size.data &&
          `${size.data.toLocaleString()} bytes, with every function that ${contract.name} has now.`
        }
        input={input}
        error={error}
      />
      <Row>
        <TransactionButton
          intent={(admin) => proposeUpgradeIntent(chain, admin, contract, hash)}
          blockedBy={input.problem ?? (error ? 'Check the hash.' : waiting)}
          draft={input.draft}
        >
          Propose upgrade
        </TransactionButton>
      </Row>
    </>
  );
}

export function UpgradeForm({ contracts }: { contracts: InstalledCode[] }): ReactNode {
  const [name, setName] = useTextDraft('contract to upgrade', 'keys');
  const contract = contracts.find((each) => each.name === name) ?? contracts[0];
  return (
    <Card
      title="Propose an upgrade"
      description={
        <>
          For code that is already uploaded. <Code>conviction upgrade propose</Code> uploads and
          proposes in one go.
        </>
      }
    >
      <Form label="Propose an upgrade">
        <SelectField
          label="Contract"
          options={contracts.map((each) => ({ value: each.name, label: each.name }))}
          value={contract?.name ?? ''}
          onChange={setName}
        />
        {contract && <Proposal contract={contract} />}
      </Form>
    </Card>
  );
}
