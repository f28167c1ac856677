import type { ReactNode } from 'react';
import { PercentField, usePercentInput } from '#chain/fields/percent-field.tsx';
import type { TypedInput } from '#chain/fields/typed-input.ts';
import { defaultSlippageBps, MAX_SLIPPAGE_BPS, STEPS_COVERED } from '#client/keys/price-limit.ts';
import type { KeyMarket, Order } from '#client/keys/quote.ts';
import { formatBps } from '#client/tokens/amounts.ts';
import { Disclosure } from '#ui/controls/disclosure.tsx';

interface SlippageInput extends TypedInput<number> {
  /** The limit for another order or a later price: the default follows them, and a typed one stays. */
  bpsFor: (market: KeyMarket, order: Order) => number;
}

export function useSlippageInput(market: KeyMarket, order: Order): SlippageInput {
  const initialBps = defaultSlippageBps(market, order);
  const input = usePercentInput({ initialBps, maxBps: MAX_SLIPPAGE_BPS, draft: 'slippage' });
  const { value, isTyped } = input;
  return {
    ...input,
    // The field may be folded away, so the button must name it.
    problem: input.problem && 'Check the slippage limit.',
    bpsFor: isTyped ? () => value ?? 0 : defaultSlippageBps,
  };
}

export function SlippageSetting({ input }: { input: TypedInput<number> }): ReactNode {
  const limit = input.value === undefined ? 'not set' : formatBps(input.value);
  return (
    <Disclosure summary={`Slippage limit: ${limit}`}>
      <PercentField
        label="Slippage limit"
        hideLabel
        input={input}
        hint={`How much worse than this quote you accept if others trade first. It starts at what ${STEPS_COVERED} keys would move the price. Past it nothing is traded, and you pay only the network fee.`}
      />
    </Disclosure>
  );
}
