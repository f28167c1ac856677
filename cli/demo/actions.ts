// What the demo's people do, each through the intent that the app would send.
import { read } from '#client/calls/read.ts';
import type { Side } from '#client/generated/keys.ts';
import type { Pool } from '#client/generated/markets.ts';
import { tradeKeysIntent } from '#client/keys/intents.ts';
import { quoteTrade } from '#client/keys/quote.ts';
import { createPoolIntent, stakeIntent } from '#client/markets/intents.ts';
import { DAY } from '#client/markets/limits.ts';
import { resolvePoolIntent } from '#client/markets/outcome-intents.ts';
import { marketParams } from '#client/markets/params.ts';
import { readToken, xlm } from '#client/tokens/tokens.ts';
import type { Signer } from '#client/transactions/signer.ts';
import type { Demo } from './demo.ts';
import type { Draft } from './pool-drafts.ts';

export const [NO, YES] = [0, 1];

export async function trade(
  demo: Demo,
  signer: Signer,
  side: Side,
  quantity: number,
  handle: string,
): Promise<void> {
  const { chain } = demo;
  const creator = await read(chain, chain.keys.find_creator_by_handle({ handle }));
  const quote = creator && quoteTrade(creator, { side, quantity }, 0);
  if (!quote) throw new Error(`The demo cannot trade ${quantity} keys of @${handle}.`);
  const order = { creator, quote, trader: signer.address, token: xlm(chain), slippageBps: 0 };
  await demo.send(signer, tradeKeysIntent(chain, order));
}

export async function createPool(
  demo: Demo,
  signer: Signer,
  { days, token, rules, ...draft }: Draft,
): Promise<Pool> {
  const { chain, config } = demo;
  const end_time = (await demo.now()) + days * DAY;
  const params = marketParams({ ...draft, end_time, token: config.tokens[token ?? 'XLM'] });
  const intent = createPoolIntent(chain, {
    creator: signer.address,
    params,
    rules: rules && { text: rules.text, answer_by: end_time + rules.daysToAnswer * DAY },
  });
  return read(chain, chain.markets.get_pool({ pool_id: await demo.send(signer, intent) }));
}

type Stake = [signer: Signer, pool: Pool, outcome: number, wholeTokens: bigint];

export async function stake(demo: Demo, ...stakes: Stake[]): Promise<void> {
  for (const [signer, pool, outcome, wholeTokens] of stakes) {
    const token = await readToken(demo.chain, pool.token);
    const amount = wholeTokens * 10n ** BigInt(token.decimals);
    const user = signer.address;
    await demo.send(signer, stakeIntent(demo.chain, { user, pool, token, outcome, amount }));
  }
}

export async function resolve(
  demo: Demo,
  pool: Pool,
  outcome: number,
  note?: string,
): Promise<void> {
  const { operator } = demo.accounts;
  const token = await readToken(demo.chain, pool.token);
  const ruling = { operator: operator.address, pool, token, outcome, note };
  await demo.send(operator, resolvePoolIntent(demo.chain, ruling));
}
