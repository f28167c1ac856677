// What the new-pool form holds, and the terms that it adds up to.
import * as v from 'valibot';
import type { MarketParams, PoolRules } from '#client/generated/markets.ts';
import { accept, type Parsed, refuse } from '#client/input/parsed.ts';
import { parseText } from '#client/input/text.ts';
import type { NewPool } from '#client/markets/intents.ts';
import { parseCategory, parseOutcomes, parseTags } from '#client/markets/labels.ts';
import {
  DEFAULT_DISPUTE_WINDOW,
  MAX_ANSWER_DELAY,
  MAX_POOL_DURATION,
  MAX_QUESTION_BYTES,
  MAX_RULES_BYTES,
  MAX_URL_BYTES,
} from '#client/markets/limits.ts';
import { marketParams } from '#client/markets/params.ts';
import { safeHref } from '#ui/text/safe-href.ts';
import type { PriceRuleDraft } from '../price-pools/draft.ts';

/** What the user has entered, as it is kept. Times are in Unix seconds. */
export const enteredSchema = v.object({
  kind: v.picklist(['yesOrNo', 'named', 'price']),
  question: v.string(),
  outcomes: v.array(v.string()),
  endTime: v.optional(v.number()),
  /** What decides the question. */
  rules: v.string(),
  /** Until it is set, the answer is due when staking closes. */
  answerBy: v.optional(v.object({ at: v.optional(v.number()) })),
  disputeWindow: v.number(),
  token: v.string(),
  category: v.string(),
  tags: v.string(),
  link: v.string(),
  holdersOnly: v.boolean(),
});

type Entered = v.InferOutput<typeof enteredSchema>;

export type Draft = Entered & { priceRule: PriceRuleDraft };

export interface DraftProps {
  draft: Draft;
  onChange: (changes: Partial<Draft>) => void;
}

export const EMPTY_DRAFT: Omit<Entered, 'token'> = {
  kind: 'yesOrNo',
  question: '',
  outcomes: ['', ''],
  rules: '',
  disputeWindow: Number(DEFAULT_DISPUTE_WINDOW),
  category: '',
  tags: '',
  link: '',
  holdersOnly: false,
};

export function parseEndTime(endTime: number | undefined, now: bigint): Parsed<bigint> {
  if (endTime === undefined) return refuse('Choose when staking closes.');
  if (endTime <= now) return refuse('The closing time has passed on the ledger’s clock.');
  if (endTime > now + MAX_POOL_DURATION) return refuse('A pool must close within two years.');
  return accept(BigInt(endTime));
}

export function parseAnswerBy({ answerBy }: Draft, endTime: bigint): Parsed<bigint> {
  if (!answerBy) return accept(endTime);
  if (answerBy.at === undefined) return refuse('Choose when the answer will be known.');
  if (answerBy.at < endTime) return refuse('The answer cannot be due before staking closes.');
  if (answerBy.at > endTime + MAX_ANSWER_DELAY) {
    return refuse('The answer must be due within a year of the close of staking.');
  }
  return accept(BigInt(answerBy.at));
}

/** Undefined when they say no more than a pool without rules does, which costs less rent. */
function parseRules(draft: Draft, endTime: bigint): Parsed<PoolRules | undefined> {
  if (draft.kind === 'price') return accept(undefined);
  const name = 'text on what decides it';
  const text = parseText(draft.rules, { name, maxBytes: MAX_RULES_BYTES, optional: true });
  if (!text.ok) return text;
  const answerBy = parseAnswerBy(draft, endTime);
  if (!answerBy.ok) return answerBy;
  const isPlain = text.value === '' && answerBy.value === endTime;
  return accept(isPlain ? undefined : { text: text.value, answer_by: answerBy.value });
}

export function parseLink(typed: string): Parsed<string> {
  const link = parseText(typed, { name: 'link', maxBytes: MAX_URL_BYTES, optional: true });
  return link.ok && link.value !== '' && safeHref(link.value) === undefined
    ? refuse('A link starts with https:// or ipfs://, and names no user or password.')
    : link;
}

type Subject = Pick<MarketParams, 'description'> & Partial<MarketParams>;

function parseSubject(draft: Draft): Parsed<Subject> {
  if (draft.kind === 'price') {
    if ('problem' in draft.priceRule) return refuse(draft.priceRule.problem);
    const { question, rule } = draft.priceRule;
    return accept({ description: question, resolver: { tag: 'Price', values: [rule] } });
  }
  const question = parseText(draft.question, { name: 'question', maxBytes: MAX_QUESTION_BYTES });
  if (!question.ok) return question;
  const subject = { description: question.value, dispute_window: BigInt(draft.disputeWindow) };
  if (draft.kind === 'yesOrNo') return accept(subject);
  const outcomes = parseOutcomes(draft.outcomes);
  return outcomes.ok ? accept({ ...subject, outcomes: outcomes.value }) : outcomes;
}

/** The terms, or the first thing wrong with them in the order of the form. */
export function parseDraft(
  draft: Draft,
  minStake: Parsed<bigint>,
  now: bigint,
): Parsed<Omit<NewPool, 'creator'>> {
  const subject = parseSubject(draft);
  if (!subject.ok) return subject;
  const endTime = parseEndTime(draft.endTime, now);
  if (!endTime.ok) return endTime;
  const rules = parseRules(draft, endTime.value);
  if (!rules.ok) return rules;
  if (!minStake.ok) return minStake;
  const category = parseCategory(draft.category);
  if (!category.ok) return category;
  const tags = parseTags(draft.tags);
  if (!tags.ok) return tags;
  const link = parseLink(draft.link);
  if (!link.ok) return link;
  const params = marketParams({
    ...subject.value,
    end_time: endTime.value,
    token: draft.token,
    min_stake: minStake.value,
    holders_only: draft.holdersOnly,
    category: category.value,
    tags: tags.value,
    metadata_url: link.value,
  });
  return accept({ params, rules: rules.value });
}

export function errorOf(parsed: Parsed<unknown>): string | undefined {
  return parsed.ok ? undefined : parsed.error;
}
