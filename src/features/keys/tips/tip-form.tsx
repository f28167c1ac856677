import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useChain } from '#chain/context.ts';
import { AmountField, useAmountInput } from '#chain/fields/amount-field.tsx';
import { TokenField } from '#chain/fields/token-field.tsx';
import { pausedQuery } from '#chain/queries/paused.ts';
import { useShortfall } from '#chain/queries/shortfall.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { ShortfallNotice } from '#chain/views/shortfall-notice.tsx';
import { tipIntent } from '#client/donations/intents.ts';
import type { CreatorView } from '#client/generated/keys.ts';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Inset } from '#ui/layout/card.tsx';
import { Form, Stack } from '#ui/layout/layout.tsx';
import { Text } from '#ui/text/text.tsx';
import { useAccount } from '#wallet/context.ts';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { AmountWithDollars } from '../parts/amounts.tsx';
import { tipsQuery } from '../queries.ts';

const PAUSED = 'Tips are paused for now. Withdrawing them still works.';

function TipsSoFar({ recipient }: { recipient: string }): ReactNode {
  const query = useQuery(tipsQuery(useChain(), recipient));
  return (
    <QueryView query={query} loading={<SkeletonBlock height={1.5} />}>
      {(tips) => (
        <Stack gap={2}>
          <Text size="sm" tone="muted">
            {tips.length === 0 ? 'No tips so far.' : 'Tipped so far'}
          </Text>
          {tips.length > 0 && (
            <KeyValues>
              {tips.map(({ token, donations: { total, count } }) => (
                <KeyValue
                  key={token}
                  label={count === 1 ? '1 tip' : `${count.toLocaleString()} tips`}
                >
                  <AmountWithDollars token={token} value={total} />
                </KeyValue>
              ))}
            </KeyValues>
          )}
        </Stack>
      )}
    </QueryView>
  );
}

export function TipForm({ creator }: { creator: CreatorView }): ReactNode {
  const chain = useChain();
  const [address, setAddress] = useState(chain.nativeToken);
  const input = useAmountInput(address, { payer: useAccount() });
  const isPaused = useQuery(pausedQuery(chain, 'donations')).data;
  const shortfall = useShortfall('donations', address);
  const { token, value: amount } = input;
  const tip = token && amount ? { token, amount } : undefined;
  const parties = { recipient: creator.creator, recipientName: `@${creator.handle}` };
  return (
    <Form label="Send a tip">
      {isPaused && <Notice tone="warning">{PAUSED}</Notice>}
      <TokenField value={address} onChange={setAddress} />
      <ShortfallNotice contract="donations" tokens={[address]} />
      <AmountField label="Amount" input={input} />
      <Inset>
        <KeyValues>
          <KeyValue label="Protocol’s fee">None</KeyValue>
          <KeyValue label="They receive" total>
            {amount ? <AmountWithDollars token={address} value={amount} /> : '–'}
          </KeyValue>
        </KeyValues>
      </Inset>
      <TransactionButton
        block
        blockedBy={isPaused ? PAUSED : (shortfall ?? input.problem)}
        hideReason={isPaused}
        intent={tip && ((donor) => tipIntent(chain, { ...tip, ...parties, donor }))}
        onConfirmed={input.reset}
      >
        Send tip
      </TransactionButton>
      <TipsSoFar recipient={creator.creator} />
    </Form>
  );
}
