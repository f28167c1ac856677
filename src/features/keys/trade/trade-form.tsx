import { useQueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useWholeNumberInput, WholeNumberField } from '#chain/fields/whole-number-field.tsx';
import { useShortfall } from '#chain/queries/shortfall.ts';
import { ClientError } from '#client/errors/errors.ts';
import type { QuoteResponse, Side } from '#client/generated/keys.ts';
import { formatKeyCount } from '#client/keys/intents.ts';
import {
  affordableQuantity,
  limitWithSlippage,
  type Quote,
  quoteTrade,
} from '#client/keys/quote.ts';
import type { KeysOverview } from '#client/keys/reads.ts';
import type { ShownCreator } from '#client/keys/shown.ts';
import { Button } from '#ui/controls/button.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { ActionBar } from '#ui/layout/action-bar.tsx';
import { Form } from '#ui/layout/layout.tsx';
import type { IntentBuilder } from '#wallet/transaction/run.tsx';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { creatorQuery } from '../queries.ts';
import { buyingProblem } from '../wording.ts';
import { impactCaution } from './cautions.ts';
import { QuoteLines } from './quote-lines.tsx';
import { reviewedTrade } from './reviewed-trade.ts';
import { SlippageSetting, useSlippageInput } from './slippage.tsx';
import { useBudget } from './use-budget.ts';
import { useHolding } from './use-holding.ts';

const LABELS = {
  Buy: { field: 'Keys to buy', total: 'You pay', limit: 'At most' },
  Sell: { field: 'Keys to sell', total: 'You receive', limit: 'At least' },
};

function whyNoQuote(side: Side, supply: number): string {
  if (side === 'Buy') return 'That is more keys than can be priced.';
  return supply === 0 ? 'No keys are out.' : `That is more than the ${formatKeyCount(supply)} out.`;
}

function holdingProblem(
  held: number | undefined,
  quantity: number | undefined,
): string | undefined {
  if (held === 0) return 'You hold none of these keys.';
  if (held === undefined || (quantity ?? 0) <= held) return undefined;
  return `You hold only ${formatKeyCount(held)}.`;
}

interface TradeFormProps {
  side: Side;
  creator: ShownCreator;
  overview: KeysOverview;
}

/** Quotes from the state on the page, which events keep fresh, so typing makes no request. */
export function TradeForm({ side, creator, overview }: TradeFormProps): ReactNode {
  const { token } = overview;
  const chain = useChain();
  const queryClient = useQueryClient();
  const input = useWholeNumberInput({ initial: 1, unit: 'keys', draft: `${side}/keys` });
  const budget = useBudget(token);
  const shortfall = useShortfall('keys', token.address);
  const held = useHolding(creator.creator).data?.key_count;

  const isBuy = side === 'Buy';
  const { value: quantity } = input;
  const slippage = useSlippageInput(creator, { side, quantity: quantity ?? 1 });
  const { value: slippageBps } = slippage;
  const protocolBps = overview.config.fee_config?.protocol_bps ?? 0;
  const quote = quantity ? quoteTrade(creator, { side, quantity }, protocolBps) : undefined;
  const limit =
    quote && slippageBps !== undefined ? limitWithSlippage(quote, slippageBps) : undefined;
  const closed = isBuy ? buyingProblem(overview) : undefined;
  const fundsProblem = isBuy
    ? (shortfall ?? budget.shortfall(limit ?? 0n))
    : holdingProblem(held, quantity);
  const most = isBuy
    ? affordableQuantity(creator, budget.most ?? 0n, (order) => slippage.bpsFor(creator, order))
    : held;
  const impact = quote && !fundsProblem && impactCaution(creator, quote, token);

  /** The first try holds the user to the quote they saw. A later one quotes the price as it is by then. */
  function tradeAt(shown: Quote, limitBps: number): IntentBuilder<QuoteResponse> {
    let tries = 0;
    return async (trader) => {
      const trade = { creator, trader, token, quote: shown, slippageBps: limitBps };
      if (++tries === 1) return reviewedTrade(chain, trade);
      const query = { ...creatorQuery(chain, creator.handle), staleTime: 0 };
      const latest = (await queryClient.fetchQuery(query)) ?? creator;
      const latestQuote = quoteTrade(latest, shown, protocolBps);
      if (!latestQuote) throw new ClientError(whyNoQuote(side, latest.supply));
      return reviewedTrade(chain, {
        ...trade,
        creator: latest,
        quote: latestQuote,
        slippageBps: slippage.bpsFor(latest, latestQuote),
      });
    };
  }

  return (
    <Form label={`${side} keys`}>
      {closed && <Notice tone="warning">{closed}</Notice>}
      <WholeNumberField
        label={LABELS[side].field}
        input={input}
        corner={isBuy ? budget.note : held !== undefined && `You hold ${formatKeyCount(held)}`}
        suffix={
          most ? (
            <Button size="sm" variant="ghost" onClick={() => input.setText(String(most))}>
              Max
            </Button>
          ) : undefined
        }
      />
      {impact && (
        <Notice tone="warning" title={impact.title}>
          {impact.text}
        </Notice>
      )}
      <QuoteLines
        market={creator}
        quote={quote}
        totalLabel={LABELS[side].total}
        limit={{ label: LABELS[side].limit, value: limit }}
      />
      <SlippageSetting input={slippage} />
      <ActionBar>
        <TransactionButton
          block
          blockedBy={
            closed ??
            input.problem ??
            slippage.problem ??
            fundsProblem ??
            (quote ? undefined : whyNoQuote(side, creator.supply))
          }
          hideReason={closed !== undefined}
          intent={quote && slippageBps !== undefined ? tradeAt(quote, slippageBps) : undefined}
          draft={side}
        >
          {side} {quantity === undefined ? 'keys' : formatKeyCount(quantity)}
        </TransactionButton>
      </ActionBar>
    </Form>
  );
}
