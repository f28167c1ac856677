import type { ReactNode } from 'react';
import { AddressField, useAddressInput } from '#chain/fields/address-field.tsx';
import { AddressLabel } from '#chain/views/address-label.tsx';
import { setRelayerIntent } from '#client/prices/intents.ts';
import type { Pair } from '#client/prices/pairs.ts';
import { Form } from '#ui/layout/layout.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { AffectedPools, countPools, useAwaitingPools } from './affected-pools.tsx';

export function RelayerForm({ pair }: { pair: Pair }): ReactNode {
  const input = useAddressInput({ draft: `relayer/${pair.address}` });
  const awaiting = useAwaitingPools(pair);
  const relayer = input.value === pair.relayer ? undefined : input.value;
  const pools = 'pools' in awaiting ? awaiting.pools : [];
  const warning = `The new relayer will decide ${countPools(pools)}. A pool whose period it misses is refunded.`;
  const isAffecting = relayer !== undefined && pools.length > 0;
  return (
    <Form label={`Relayer of ${pair.pair_name}`}>
      <AddressField
        label="New relayer"
        input={input}
        hint={
          <>
            Now <AddressLabel address={pair.relayer} exact />. Restart the keeper with the new one’s
            key.
          </>
        }
      />
      {isAffecting && <AffectedPools title={warning} pools={pools} />}
      <TransactionButton
        variant="secondary"
        blockedBy={
          input.problem ??
          (relayer === undefined ? 'That is the relayer already.' : undefined) ??
          ('problem' in awaiting ? awaiting.problem : undefined)
        }
        intent={
          relayer === undefined
            ? undefined
            : (admin) => setRelayerIntent(pair, { admin, relayer }, isAffecting ? [warning] : [])
        }
        draft={input.draft}
      >
        Change relayer
      </TransactionButton>
    </Form>
  );
}
