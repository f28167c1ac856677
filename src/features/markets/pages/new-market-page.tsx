import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { useChain } from '#chain/context.ts';
import { AmountField, useAmountInput } from '#chain/fields/amount-field.tsx';
import { useDraft } from '#chain/fields/drafts.ts';
import { TokenField } from '#chain/fields/token-field.tsx';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { useHasVersion, versionQuery } from '#chain/queries/code.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import { accept } from '#client/input/parsed.ts';
import { createPoolIntent } from '#client/markets/intents.ts';
import { DAY, HOUR } from '#client/markets/limits.ts';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Checkbox } from '#ui/fields/choices.tsx';
import { ActionBar } from '#ui/layout/action-bar.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Form, Grid } from '#ui/layout/layout.tsx';
import { Page } from '#ui/layout/page.tsx';
import { BulletList } from '#ui/text/text.tsx';
import { useAccount } from '#wallet/context.ts';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { type Draft, EMPTY_DRAFT, enteredSchema, errorOf, parseDraft } from '../new/draft.ts';
import { ListingCard } from '../new/listing-card.tsx';
import { QuestionCard } from '../new/question-card.tsx';
import { describeRules, describeTerms } from '../parts/rules.ts';
import { poolPath } from '../paths.ts';
import type { PriceRuleDraft } from '../price-pools/draft.ts';
import { configQuery, handleQuery } from '../queries.ts';

const DEFAULT_DURATION = 7n * DAY;

export function NewMarketPage(): ReactNode {
  const config = useQuery(configQuery(useChain()));
  // It decides which fields there are, and one that came late would push the others down.
  const { isPending } = useQuery(versionQuery(useChain(), 'markets'));
  const now = useLedgerTime(5);
  const loading = <SkeletonBlock height={60} />;
  return (
    <Page
      title="Create a pool"
      description="Anyone can open one. It costs only the network’s fee, and cannot be changed afterwards."
      back={{ to: '/markets', label: 'Pools' }}
      narrow
    >
      <QueryView query={config} loading={loading}>
        {({ fee_bps }) =>
          now === undefined || isPending ? loading : <PoolForm feeBps={fee_bps} now={now} />
        }
      </QueryView>
    </Page>
  );
}

function PoolForm({ feeBps, now }: { feeBps: number; now: bigint }): ReactNode {
  const chain = useChain();
  const account = useAccount();
  const navigate = useNavigate();
  const endTime = Number(now - (now % HOUR) + DEFAULT_DURATION);
  const initial = { ...EMPTY_DRAFT, token: chain.nativeToken, endTime };
  const [entered, setEntered] = useDraft('pool', initial, enteredSchema);
  const [priceRule, setPriceRule] = useState<PriceRuleDraft>({ problem: 'Choose a price feed.' });
  const draft = { ...entered, priceRule };
  const change = ({ priceRule: rule, ...changes }: Partial<Draft>): void =>
    rule ? setPriceRule(rule) : setEntered({ ...entered, ...changes });
  const minStake = useAmountInput(draft.token, { min: 0n, draft: 'pool/smallest stake' });
  const { data: handle } = useQuery({
    ...handleQuery(chain, account ?? ''),
    enabled: account !== undefined && draft.holdersOnly,
  });

  const terms = parseDraft(draft, minStake.text.trim() ? minStake.parsed : accept(0n), now);
  const { token } = minStake;
  const cautions = draft.kind === 'price' && 'rule' in priceRule ? priceRule.cautions : [];
  const lacksKeys = draft.holdersOnly && handle === null;
  const rules = {
    isPricePool: draft.kind === 'price',
    disputeWindow: draft.disputeWindow,
    feeBps,
    isDueLater: (draft.answerBy?.at ?? 0) > (draft.endTime ?? 0),
    mayChallenge: useHasVersion('markets', 2),
  };
  return (
    <Form label="New pool">
      <QuestionCard draft={draft} onChange={change} now={now} />
      <Card title="Stakes">
        <Grid min={14} stretch>
          <TokenField value={draft.token} onChange={(address) => change({ token: address })} />
          <AmountField label="Smallest stake" optional input={minStake} />
        </Grid>
        <Checkbox
          label="Only for holders of my keys"
          hint="You need to have launched creator keys."
          checked={draft.holdersOnly}
          onChange={(holdersOnly) => change({ holdersOnly })}
        />
      </Card>
      <ListingCard draft={draft} onChange={change} />
      <Card title="The rules it will have">
        <BulletList items={describeRules(rules)} />
      </Card>
      <ActionBar>
        <TransactionButton
          block
          draft="pool"
          blockedBy={
            errorOf(terms) ??
            (lacksKeys ? 'You have not launched keys, so nobody could stake.' : undefined)
          }
          intent={
            terms.ok && token
              ? (creator) => ({
                  ...createPoolIntent(
                    chain,
                    { creator, ...terms.value },
                    describeTerms(terms.value, token),
                  ),
                  cautions,
                })
              : undefined
          }
          onConfirmed={(poolId) => void navigate(poolPath(poolId))}
        >
          Create pool
        </TransactionButton>
      </ActionBar>
    </Form>
  );
}
