import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useChain } from '#chain/context.ts';
import { AmountField, useAmountInput } from '#chain/fields/amount-field.tsx';
import { pausedQuery } from '#chain/queries/paused.ts';
import { useShortfall } from '#chain/queries/shortfall.ts';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import type { Participation } from '#client/generated/markets.ts';
import { type Stake, stakeIntent } from '#client/markets/intents.ts';
import { priceRuleOf } from '#client/markets/lifecycle.ts';
import { maxAmount } from '#client/tokens/amounts.ts';
import type { Intent } from '#client/transactions/intent.ts';
import { useUrlFilters } from '#ui/controls/use-url-filters.ts';
import { Notice } from '#ui/feedback/notice.tsx';
import { ActionBar } from '#ui/layout/action-bar.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Form } from '#ui/layout/layout.tsx';
import { useAccount } from '#wallet/context.ts';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { describeShortGap } from '../price-pools/risks.ts';
import { keyBalanceQuery } from '../queries.ts';
import { outcomeOrder } from '../wording.ts';
import { CreatorLink } from './creator-link.tsx';
import { OddsButtons } from './odds-buttons.tsx';
import type { FullPool } from './queries.ts';
import { StakePreview } from './stake-preview.tsx';
import { stakeStory } from './stake-story.ts';

/** By symbol. Only the config can give a token so bare a one. */
const STEPS = new Map([
  ['XLM', [10, 100, 1000]],
  ['USDC', [1, 10, 100]],
]);

interface StakeFormProps {
  pool: FullPool;
  participation: Participation | undefined;
}

export function StakeForm({ pool, participation }: StakeFormProps): ReactNode {
  const chain = useChain();
  const account = useAccount();
  const amount = useAmountInput(pool.token, {
    payer: account,
    min: maxAmount(pool.min_stake, 1n),
    draft: 'stake/amount',
  });
  // In the address, so that it outlives a reload and Back, and a link can come with it picked.
  const { filters, setFilters } = useUrlFilters({ outcome: '' });
  const [outcome, setOutcome] = useState(
    outcomeOrder(pool).find((each) => String(each) === filters.outcome),
  );
  const pick = (picked: number): void => {
    setOutcome(picked);
    setFilters({ outcome: String(picked) });
  };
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
  const intentOf = (made: Stake): Intent<undefined> => ({
    ...stakeIntent(chain, made, shortGap),
    tell: ({ events }) => stakeStory(chain, made, events),
  });
  return (
    <Card>
      <Form label="Stake">
        {gatekeeper && (
          <Notice>
            Only holders of <CreatorLink creator={gatekeeper} /> keys can stake here.
          </Notice>
        )}
        <OddsButtons pool={pool} value={outcome} onChange={pick} />
        <AmountField
          label="Amount"
          input={amount}
          steps={token && STEPS.get(token.symbol)}
          hint={
            pool.min_stake > 0n ? (
              <>
                At least <TokenAmount token={pool.token} value={pool.min_stake} />.
              </>
            ) : undefined
          }
        />
        {stake && <StakePreview {...stake} participation={participation} />}
        <ActionBar>
          <TransactionButton
            variant="primary"
            block
            blockedBy={blockedBy()}
            intent={stake ? (user) => intentOf({ ...stake, user }) : undefined}
            draft="stake"
            onConfirmed={amount.reset}
          >
            Stake
          </TransactionButton>
        </ActionBar>
        {shortGap && <Notice tone="warning">{shortGap}</Notice>}
      </Form>
    </Card>
  );
}
