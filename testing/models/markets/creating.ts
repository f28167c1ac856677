// "Terms" in docs/contracts/markets.md.
import type { MarketParams, marketsSpec, PriceRule } from '#client/generated/markets.ts';
import { hasRole, Role } from '../common/access.ts';
import { markets } from '../cast.ts';
import { bytesOf, DAY, HOUR, isOutside, type Model, objectIf, refuseIf } from '../model.ts';
import type { Rules } from '../rig/move.ts';
import { type Pool, priceRuleOf } from './books.ts';
import { FEED_ASSET, PERIOD } from './feed.ts';

const YEAR = 365n * DAY;

const PLAIN_TERMS = {
  outcomes: ['No', 'Yes'],
  category: '',
  tags: [],
  min_stake: 0n,
  dispute_window: 0n,
  holders_only: false,
  resolver: { tag: 'Operator' },
} satisfies Partial<MarketParams>;

function breaksLimits(params: MarketParams): boolean {
  const { outcomes, tags, dispute_window } = params;
  return (
    bytesOf(params.description) > 256 ||
    bytesOf(params.metadata_url) > 512 ||
    isOutside(outcomes.length, 2, 16) ||
    new Set(outcomes).size < outcomes.length ||
    outcomes.some((outcome) => isOutside(bytesOf(outcome), 1, 64)) ||
    bytesOf(params.category) > 32 ||
    tags.length > 5 ||
    tags.some((tag) => isOutside(bytesOf(tag), 1, 32)) ||
    params.min_stake < 0n ||
    (dispute_window !== 0n && isOutside(dispute_window, HOUR, 7n * DAY))
  );
}

function checkPriceRule(model: Model, { end_time, outcomes }: MarketParams, rule: PriceRule): void {
  objectIf(model, {
    InvalidData: outcomes.length !== 2,
    InvalidAddressOrToken:
      !hasRole(model, rule.feed, Role.Feed) || rule.asset.values[0] !== FEED_ASSET.values[0],
    InvalidTimestamp:
      rule.observe_at % PERIOD !== 0n || isOutside(rule.observe_at, end_time + 1n, end_time + YEAR),
  });
}

function create(model: Model, params: MarketParams, more: Partial<Pool>): bigint {
  const rule = priceRuleOf(params);
  if (rule) checkPriceRule(model, params, rule);
  refuseIf(model, {
    InvalidTimestamp: isOutside(params.end_time, model.now + 1n, model.now + 2n * YEAR),
    InvalidAddressOrToken: !hasRole(model, params.token, Role.Token),
    InvalidData: breaksLimits(params),
  });
  const count = model.markets.pools.push({
    ...params,
    dispute_window: rule ? 0n : params.dispute_window,
    feeBps: model.markets.feeBps,
    answerBy: params.end_time,
    text: '',
    notes: { proposal: '', dispute: '' },
    phase: 'Open',
    stakers: {},
    strangers: [],
    isArchived: false,
    version: model.versions[markets] ?? 0,
    ...more,
  });
  return BigInt(count - 1);
}

export const creatingRules = {
  create_pool: (model, args) => create(model, { ...PLAIN_TERMS, ...args }, {}),
  create_market: (model, { creator, params }) => create(model, params, { creator }),
  create_market_with_rules(model, { creator, params, rules: { text, answer_by } }) {
    const id = create(model, params, { creator, text, answerBy: answer_by });
    refuseIf(model, {
      InvalidData: bytesOf(text) > 1000,
      InvalidTimestamp: isOutside(answer_by, params.end_time, params.end_time + YEAR),
    });
    return id;
  },
} satisfies Rules<typeof marketsSpec>;
