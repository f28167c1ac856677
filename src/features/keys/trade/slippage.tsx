import type { ReactNode } from 'react';
import { PercentField, usePercentInput } from '#chain/fields/percent-field.tsx';
import type { TypedInput } from '#chain/fields/typed-input.ts';
import { formatBps } from '#client/tokens/amounts.ts';
import { Disclosure } from '#ui/controls/disclosure.tsx';

const DEFAULT_SLIPPAGE_BPS = 100;
const MAX_SLIPPAGE_BPS = 5_000;

export function useSlippageInput(): TypedInput<number> {
  const input = usePercentInput({ initialBps: DEFAULT_SLIPPAGE_BPS, maxBps: MAX_SLIPPAGE_BPS });
  // The field may be folded away, so the button must name it.
  return { ...input, problem: input.problem && 'Check the slippage limit.' };
}

export function SlippageSetting({ input }: { input: TypedInput<number> }): ReactNode {
  const limit = input.value === undefined ? 'not set' : formatBps(input.value);
  return (
    <Disclosure summary={`Slippage limit: ${limit}`}>
      <PercentField
        label="Slippage limit"
        hideLabel
        input={input}
        hint="How much worse than this quote you accept if others trade first. Past it nothing is traded, and you pay only the network fee."
      />
    </Disclosure>
  );
}
