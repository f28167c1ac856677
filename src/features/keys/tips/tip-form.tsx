import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import * as v from 'valibot';
import { useChain } from '#chain/context.ts';
import { AmountField, useAmountInput } from '#chain/fields/amount-field.tsx';
import { useDraft } from '#chain/fields/drafts.ts';
import { TokenField } from '#chain/fields/token-field.tsx';
import { pausedQuery } from '#chain/queries/paused.ts';
import { useShortfall } from '#chain/queries/shortfall.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { ShortfallNotice } from '#chain/views/shortfall-notice.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { Chain } from '#client/chain.ts';
import { countOf } from '#client/count-of.ts';
import { type Tip, tipIntent } from '#client/donations/intents.ts';
import { creatorName, type ShownCreator } from '#client/keys/shown.ts';
import { formatRounded } from '#client/tokens/rounding.ts';
import type { Intent } from '#client/transactions/intent.ts';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { ActionBar } from '#ui/layout/action-bar.tsx';
import { Inset } from '#ui/layout/card.tsx';
import { Form, Stack } from '#ui/layout/layout.tsx';
import { Text } from '#ui/text/text.tsx';
import { useAccount } from '#wallet/context.ts';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { tipsQuery } from '../queries.ts';
import { identityCautions } from '../trade/cautions.ts';
import { describeIdentity } from '../wording.ts';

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
                <KeyValue key={token} label={countOf(count, 'tip')}>
                  <TokenAmount token={token} value={total} dollars />
                </KeyValue>
              ))}
            </KeyValues>
          )}
        </Stack>
      )}
    </QueryView>
  );
}

function reviewedTip(
  chain: Chain,
  creator: ShownCreator,
  tip: Omit<Tip, 'recipient'>,
): Intent<undefined> {
  const intent = tipIntent(chain, {
    ...tip,
    recipient: creator.creator,
    recipientName: creatorName(creator),
  });
  return {
    ...intent,
    notes: [describeIdentity(creator), ...(intent.notes ?? [])],
    cautions: identityCautions(creator),
    tell: () => ({
      headline: `You tipped ${creatorName(creator)} ${formatRounded(tip.amount, tip.token)}`,
    }),
  };
}

export function TipForm({ creator }: { creator: ShownCreator }): ReactNode {
  const chain = useChain();
  const [address, setAddress] = useDraft('tip-token', chain.nativeToken, v.string());
  const input = useAmountInput(address, { payer: useAccount(), draft: 'tip/amount' });
  const isPaused = useQuery(pausedQuery(chain, 'donations')).data;
  const shortfall = useShortfall('donations', address);
  const { token, value: amount } = input;
  const tip = token && amount ? { token, amount } : undefined;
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
            {amount ? <TokenAmount token={address} value={amount} dollars /> : '–'}
          </KeyValue>
        </KeyValues>
      </Inset>
      <ActionBar>
        <TransactionButton
          block
          blockedBy={isPaused ? PAUSED : (shortfall ?? input.problem)}
          hideReason={isPaused}
          intent={tip && ((donor) => reviewedTip(chain, creator, { ...tip, donor }))}
          draft="tip"
        >
          Send tip
        </TransactionButton>
      </ActionBar>
      <TipsSoFar recipient={creator.creator} />
    </Form>
  );
}
