import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import * as v from 'valibot';
import { useChain } from '#chain/context.ts';
import { useDraft } from '#chain/fields/drafts.ts';
import { TypedField } from '#chain/fields/typed-field.tsx';
import { useTypedInput } from '#chain/fields/typed-input.ts';
import { shortAddress } from '#chain/views/address-label.tsx';
import { QueryView } from '#chain/views/query-view.tsx';
import { describeError } from '#client/errors/errors.ts';
import { parseAmount } from '#client/input/amount.ts';
import { type Parsed, refuse } from '#client/input/parsed.ts';
import { assetSymbol, formatPrice, priceUnit } from '#client/prices/format.ts';
import { isStale, ownPairName, pairLabel } from '#client/prices/pairs.ts';
import { writeQuestion } from '#client/prices/rules.ts';
import { Notice } from '#ui/feedback/notice.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { DateTimeField } from '#ui/fields/date-time-field.tsx';
import { SelectField } from '#ui/fields/select-field.tsx';
import { Inset } from '#ui/layout/card.tsx';
import { Grid, Stack } from '#ui/layout/layout.tsx';
import { formatDuration, formatTime } from '#ui/text/format-time.ts';
import { Text } from '#ui/text/text.tsx';
import { Cautions } from '#wallet/transaction/cautions.tsx';
import { cautionsOnThreshold, chooseObservation, type PriceRuleDraft } from './draft.ts';
import { listedFeedsQuery, useFeed, useLatestQuote } from './feed-queries.ts';
import { describeShortGap, describeShortMemory } from './risks.ts';

const wantedTimeSchema = v.optional(v.object({ at: v.optional(v.number()) }));

interface PriceRuleFieldsProps {
  now: bigint;
  /** When staking closes. */
  endTime: bigint | undefined;
  /** Not called until a listed feed is known. */
  onChange: (draft: PriceRuleDraft) => void;
}

/** The feed, threshold and time of a price pool, and the question that they add up to. */
export function PriceRuleFields(props: PriceRuleFieldsProps): ReactNode {
  const listed = useQuery(listedFeedsQuery(useChain()));
  return (
    <QueryView query={listed} loading={<SkeletonBlock height={18} />}>
      {([first, ...others]) =>
        first === undefined ? (
          <Notice tone="warning">No price feed is listed, so price pools cannot be made.</Notice>
        ) : (
          <RuleFields {...props} feeds={[first, ...others]} />
        )
      }
    </QueryView>
  );
}

function RuleFields({
  feeds,
  now,
  endTime,
  onChange,
}: PriceRuleFieldsProps & { feeds: [string, ...string[]] }): ReactNode {
  const { config } = useChain();
  // Fixed, so that the suggested time does not move while it is being read.
  const [openedAt] = useState(now);
  const [choice, setChoice] = useDraft(
    'pool/feed',
    { feed: feeds[0], asset: 0 },
    v.object({ feed: v.picklist(feeds), asset: v.number() }),
  );
  const [wantedTime, setWantedTime] = useDraft('pool/read at', undefined, wantedTimeSchema);
  const { data: feed, error } = useFeed(choice.feed);
  const asset = feed?.assets[choice.asset];
  const { data: latest } = useLatestQuote(choice.feed, asset);
  const unit = feed && priceUnit(config, feed);
  const parseThreshold = (text: string): Parsed<bigint> => {
    if (!unit) return refuse('The feed has not loaded yet.');
    if (text.trim() === '') return refuse('Enter the price to reach.');
    return parseAmount(text.replace(/^\s*\$/, ''), unit);
  };
  const threshold = useTypedInput('threshold', parseThreshold, '', 'pool/threshold');
  const cautions =
    threshold.value && latest && unit
      ? cautionsOnThreshold(threshold.value, latest.price, unit)
      : [];
  const wanted = wantedTime?.at === undefined ? undefined : BigInt(wantedTime.at);
  const observation = feed && chooseObservation(wanted, { openedAt, endTime }, feed.resolution);

  function makeDraft(): PriceRuleDraft {
    if (!feed || !asset || !observation) return { problem: 'The feed has not loaded yet.' };
    if (threshold.value === undefined) return { problem: threshold.problem ?? '' };
    if (!observation.ok) return { problem: observation.error };
    const rule = {
      feed: feed.address,
      asset,
      threshold: threshold.value,
      observe_at: observation.value,
    };
    return { rule, question: writeQuestion(config, rule, feed), cautions };
  }
  const draft = makeDraft();
  const report = useEffectEvent(() => onChange(draft));
  // The question spells out the threshold and the time, so these cover the whole draft.
  const summary = 'rule' in draft ? draft.question : draft.problem;
  const warning = cautions[0]?.title;
  useEffect(() => report(), [summary, choice.feed, choice.asset, warning]);

  const observeAt = observation?.ok ? observation.value : undefined;
  const suggestedTime = observeAt === undefined ? undefined : Number(observeAt);
  const isQuiet = feed && (latest === null || (latest && isStale(latest, feed.resolution, now)));
  const shortGap =
    endTime !== undefined && describeShortGap({ created_at: now, end_time: endTime }, observeAt);
  return (
    <Stack>
      <Grid min={14} stretch>
        <SelectField
          label="Price feed"
          options={feeds.map((value) => ({
            value,
            label: pairLabel(ownPairName(config, value) ?? `Other feed ${shortAddress(value)}`),
          }))}
          value={choice.feed}
          onChange={(address) => setChoice({ feed: address, asset: 0 })}
          hint={feed && `One price every ${formatDuration(feed.resolution)}.`}
          error={error && !feed ? describeError(error).message : undefined}
        />
        {feed && feed.assets.length > 1 && (
          <SelectField
            label="Asset"
            options={feed.assets.map((each, value) => ({
              value,
              label: assetSymbol(config, each),
            }))}
            value={choice.asset}
            onChange={(index) => setChoice({ ...choice, asset: index })}
          />
        )}
        <TypedField
          label="Threshold"
          inputMode="decimal"
          suffix={unit?.symbol}
          input={threshold}
          hint={latest && unit && `The latest price is ${formatPrice(latest.price, unit)}.`}
        />
      </Grid>
      <Cautions cautions={cautions} />
      <DateTimeField
        label="Price is read at"
        value={wantedTime ? wantedTime.at : suggestedTime}
        onChange={(at) => setWantedTime({ at })}
        error={endTime !== undefined && observation?.ok === false ? observation.error : undefined}
        hint={
          wantedTime &&
          observeAt !== undefined &&
          observeAt !== wanted &&
          `The pool will use the feed’s next price, at ${formatTime(observeAt)}.`
        }
      />
      {shortGap && <Notice tone="warning">{shortGap}</Notice>}
      {feed && !ownPairName(config, feed.address) && (
        <Notice>{describeShortMemory(feed.resolution)}</Notice>
      )}
      {isQuiet && (
        <Notice tone="warning" title="This feed has no recent price.">
          If it has none for the time chosen, the pool ends in refunds.
        </Notice>
      )}
      <Inset>
        <Text size="sm" tone="muted">
          The question, written from the rule
        </Text>
        <Text strong={'rule' in draft}>{'rule' in draft ? draft.question : draft.problem}</Text>
      </Inset>
    </Stack>
  );
}
