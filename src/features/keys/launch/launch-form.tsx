import { useQueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import * as v from 'valibot';
import { useChain } from '#chain/context.ts';
import { useDraft } from '#chain/fields/drafts.ts';
import { TypedField } from '#chain/fields/typed-field.tsx';
import { useWholeNumberInput, WholeNumberField } from '#chain/fields/whole-number-field.tsx';
import { useShortfall } from '#chain/queries/shortfall.ts';
import type { Config, Curve, QuoteResponse } from '#client/generated/keys.ts';
import { launchIntent } from '#client/keys/intents.ts';
import { suggestsPlatform } from '#client/keys/platform-handles.ts';
import { openingTerms, type Quote, quoteTrade } from '#client/keys/quote.ts';
import type { KeysOverview } from '#client/keys/reads.ts';
import { formatBps } from '#client/tokens/amounts.ts';
import { Notice } from '#ui/feedback/notice.tsx';
import { RadioCards } from '#ui/fields/choices.tsx';
import { ActionBar } from '#ui/layout/action-bar.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Form } from '#ui/layout/layout.tsx';
import { Text } from '#ui/text/text.tsx';
import type { IntentBuilder } from '#wallet/transaction/run.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { CurveChart } from '../parts/curve-chart.tsx';
import { creatorPath } from '../paths.ts';
import { overviewQuery } from '../queries.ts';
import { QuoteLines } from '../trade/quote-lines.tsx';
import { useBudget } from '../trade/use-budget.ts';
import { buyingProblem, describeCurve } from '../wording.ts';
import styles from './launch-form.module.css';
import { useHandleInput } from './use-handle-input.ts';

const CURVES: Curve[] = ['Flat', 'Linear', 'Quadratic'];

const SUGGESTS_PLATFORM = {
  title: 'This handle suggests that you run the site',
  text: 'It will be marked “unverified” wherever it is shown, and buyers will be warned. It can never be changed.',
};

function quoteFirstBuy(config: Config, curve: Curve, quantity: number): Quote | undefined {
  const market = { terms: openingTerms(config, curve), supply: 0 };
  return quoteTrade(market, { side: 'Buy', quantity }, config.fee_config?.protocol_bps ?? 0);
}

function describeEarnings({ trade_fee_bps, fee_config }: Config): string {
  const share = fee_config ? `, and you earn ${formatBps(fee_config.creator_bps)} of that` : '';
  return `Each buy and sale pays a fee of ${formatBps(trade_fee_bps)}${share}. Until the first key is bought, the admin can change these prices and the fee.`;
}

export function LaunchForm({ overview }: { overview: KeysOverview }): ReactNode {
  const { config, token } = overview;
  const chain = useChain();
  const queryClient = useQueryClient();
  const navigate = useNavigate();
  const budget = useBudget(token);
  const shortfall = useShortfall('keys', token.address);
  const handleInput = useHandleInput();
  const [curve, setCurve] = useDraft<Curve>('launch/curve', 'Linear', v.picklist(CURVES));
  const quantityInput = useWholeNumberInput({
    initial: 1,
    min: 0,
    unit: 'keys',
    draft: 'launch/keys',
  });

  const { value: handle, isTaken } = handleInput;
  const { value: quantity = 0 } = quantityInput;
  const terms = openingTerms(config, curve);
  const firstBuy = quoteFirstBuy(config, curve, quantity);

  function firstBuyProblem(): string | undefined {
    if (quantity === 0) return undefined;
    const closed = buyingProblem(overview) ?? shortfall;
    if (closed) return `${closed} You can launch with 0 keys.`;
    return firstBuy
      ? budget.shortfall(firstBuy.total_amount)
      : 'That is more keys than can be priced.';
  }

  /** Quotes again when called, so that trying again after the admin changes a price can succeed. */
  function launchAs(chosen: string): IntentBuilder<QuoteResponse> {
    return async (creator) => {
      const latest = await queryClient.fetchQuery(overviewQuery(chain));
      const launch = { creator, handle: chosen, curve, token };
      return {
        ...launchIntent(chain, {
          ...launch,
          firstBuy: quoteFirstBuy(latest.config, curve, quantity),
        }),
        cautions: suggestsPlatform(chosen) ? [SUGGESTS_PLATFORM] : [],
        tell: () => ({
          headline: `@${chosen} is yours`,
          share: { text: `I launched my keys as @${chosen}.`, path: creatorPath(chosen) },
        }),
      };
    };
  }

  const choices = (
    <Card>
      <TypedField
        label="Handle"
        prefix="@"
        input={handleInput}
        error={isTaken ? `@${handle} is taken.` : undefined}
        hint={
          isTaken === false
            ? `@${handle} is free.`
            : '3 to 32 letters, digits or underscores. It can never be changed.'
        }
      />
      {handle !== undefined && !isTaken && suggestsPlatform(handle) && (
        <Notice tone="warning" title={SUGGESTS_PLATFORM.title}>
          {SUGGESTS_PLATFORM.text}
        </Notice>
      )}
      <RadioCards
        label="Price curve"
        horizontal
        value={curve}
        onChange={setCurve}
        options={CURVES.map((value) => ({
          value,
          label: value,
          description: describeCurve(openingTerms(config, value), token),
        }))}
      />
      <CurveChart market={{ terms, supply: firstBuy?.quantity ?? 0 }} token={token} />
      <Text size="sm" tone="muted">
        {describeEarnings(config)}
      </Text>
    </Card>
  );
  const purchase = (
    <Card title="Your first keys" description="Bought as you launch, ahead of any bot.">
      <WholeNumberField
        label="Keys to buy"
        input={quantityInput}
        corner={budget.note}
        hint="Enter 0 to launch without buying."
      />
      <QuoteLines market={{ terms, supply: 0 }} quote={firstBuy} totalLabel="You pay" />
    </Card>
  );
  return (
    <Form label="Launch your keys">
      <div className={styles.launch}>
        {choices}
        {purchase}
        <ActionBar>
          <TransactionButton
            block
            blockedBy={
              handleInput.problem ??
              (isTaken ? 'Choose another handle.' : undefined) ??
              quantityInput.problem ??
              firstBuyProblem()
            }
            intent={handle === undefined ? undefined : launchAs(handle)}
            draft="launch"
            onConfirmed={() => void navigate(creatorPath(handle ?? ''), { replace: true })}
          >
            Launch
          </TransactionButton>
        </ActionBar>
      </div>
    </Form>
  );
}
