import type { ReactNode } from 'react';
import { useWholeNumberInput, WholeNumberField } from '#chain/fields/whole-number-field.tsx';
import { setIntervalIntent } from '#client/prices/intents.ts';
import { MAX_INTERVAL_SECONDS, MIN_INTERVAL_SECONDS, type Pair } from '#client/prices/pairs.ts';
import { effectOfInterval, type PricePool } from '#client/prices/rules.ts';
import { Form } from '#ui/layout/layout.tsx';
import { formatDuration } from '#ui/text/format-time.ts';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { AffectedPools, countPools, useAwaitingPools } from './affected-pools.tsx';

const consequences = {
  refund: 'would get no price and end in refunds.',
  earlierPrice: 'would be decided by a price from before the time promised.',
};

function findWarnings(
  { pools, now }: { pools: PricePool[]; now: bigint },
  seconds: number,
): { title: string; pools: PricePool[] }[] {
  return Object.entries(consequences).flatMap(([effect, consequence]) => {
    const affected = pools.filter((pool) => effectOfInterval(pool, seconds, now) === effect);
    return affected.length > 0
      ? [{ title: `${countPools(affected)} ${consequence}`, pools: affected }]
      : [];
  });
}

export function IntervalForm({ pair }: { pair: Pair }): ReactNode {
  const input = useWholeNumberInput({
    initial: pair.epoch_interval,
    draft: `interval/${pair.address}`,
    min: MIN_INTERVAL_SECONDS,
    max: MAX_INTERVAL_SECONDS,
    unit: 'seconds',
  });
  const awaiting = useAwaitingPools(pair);
  const seconds = input.value === pair.epoch_interval ? undefined : input.value;
  const warnings = seconds && 'pools' in awaiting ? findWarnings(awaiting, seconds) : [];
  const notes = warnings.map(({ title }) => title);
  return (
    <Form label={`Interval of ${pair.pair_name}`}>
      <WholeNumberField
        label="Interval"
        suffix="seconds"
        input={input}
        hint={`Now one price every ${formatDuration(pair.epoch_interval)}.`}
      />
      {warnings.map((warning) => (
        <AffectedPools key={warning.title} {...warning} />
      ))}
      <TransactionButton
        variant={warnings.length > 0 ? 'danger' : 'secondary'}
        blockedBy={
          input.problem ??
          (seconds === undefined ? 'Enter another interval.' : undefined) ??
          ('problem' in awaiting ? awaiting.problem : undefined)
        }
        intent={
          seconds === undefined
            ? undefined
            : (admin) => setIntervalIntent(pair, { admin, seconds }, notes)
        }
        draft={input.draft}
      >
        Change interval
      </TransactionButton>
    </Form>
  );
}
