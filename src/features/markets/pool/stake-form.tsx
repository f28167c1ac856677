import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useSearchParams } from 'react-router';
import { useChain } from '#chain/context.ts';
import { AmountField, useAmountInput } from '#chain/fields/amount-field.tsx';
import { pausedQuery } from '#chain/queries/paused.ts';
import { useShortfall } from '#chain/queries/shortfall.ts';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { Participation } from '#client/generated/markets.ts';
import { stakeIntent } from '#client/markets/intents.ts';
import { outcomeName, priceRuleOf } from '#client/markets/lifecycle.ts';
import { maxAmount } from '#client/tokens/amounts.ts';
import { Notice } from '#ui/feedback/notice.tsx';
import { Tiles } from '#ui/fields/choices.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Form } from '#ui/layout/layout.tsx';
import { UserText } from '#ui/text/text.tsx';
import { useAccount } from '#wallet/context.ts';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { describeShortGap } from '../price-pools/risks.ts';
import { keyBalanceQuery } from '../queries.ts';
import { formatMultiple, outcomeOrder } from '../wording.ts';
import { CreatorLink } from './creator-link.tsx';
import type { FullPool } from './queries.ts';
import { StakePreview } from './stake-preview.tsx';

const XLM_STEPS = [10, 100, 1000];

interface StakeFormProps {
  pool: FullPool;
  participation: Participation | undefined;
}

export function StakeForm({ pool, participation }: StakeFormProps): ReactNode {
  const chain = useChain();
  const account = useAccount();
  const amount = useAmountInput(pool.token, { payer: account, min: maxAmount(pool.min_stake, 1n) });
  const [params] = useSearchParams();
  const [outcome, setOutcome] = useState(
    outcomeOrder(pool).find((each) => String(each) === params.get('outcome')),
  );
  const { data: isPaused } = useQuery(pausedQuery(chain, 'markets'));
  const shortfall = useShortfall('markets', pool.token);
  const shortGap = describeShortGap(pool, priceRuleOf(pool)?.observe_at);
  const gatekeeper = pool.holders_only ? pool.creator : undefined;
  const { data: keysHeld } = useQuery({
    ...keyBalanceQuery(chain, gatekeeper ?? '', account ?? ''),
    enabled: gatekeeper !== undefined && account !== undefined,
  });

  const { token } = amount;
  const stake = token &&
    outcome !== undefined &&
    amount.value !== undefined && { pool, token, outcome, amount: amount.value };
  const blockedBy = (): string | undefined => {
    if (isPaused) return 'The admin has paused new stakes.';
    if (shortfall) return shortfall;
    if (keysHeld === 0) return 'You hold none of this creator’s keys.';
    return outcome === undefined ? 'Pick an outcome.' : amount.problem;
  };
  return (
    <Card title="Stake">
      <Form label="Stake">
        {gatekeeper && (
          <Notice>
            Only holders of <CreatorLink creator={gatekeeper} /> keys can stake here.
          </Notice>
        )}
        {shortGap && <Notice tone="warning">{shortGap}</Notice>}
        <Tiles
          label="Outcome"
          options={outcomeOrder(pool).map((value) => ({
            value,
            label: <UserText>{outcomeName(pool, value)}</UserText>,
            detail: formatMultiple(pool, value),
          }))}
          value={outcome}
          onChange={setOutcome}
        />
        <AmountField
          label="Amount"
          input={amount}
          steps={pool.token === chain.nativeToken ? XLM_STEPS : undefined}
          hint={
            pool.min_stake > 0n ? (
              <>
                At least <TokenAmount token={pool.token} value={pool.min_stake} />.
              </>
            ) : undefined
          }
        />
        <StakePreview
          pool={pool}
          participation={participation}
          outcome={outcome}
          amount={amount.value}
        />
        <TransactionButton
          variant="primary"
          block
          blockedBy={blockedBy()}
          intent={stake ? (user) => stakeIntent(chain, { ...stake, user }, shortGap) : undefined}
          onConfirmed={amount.reset}
        >
          Stake
        </TransactionButton>
      </Form>
    </Card>
  );
}
