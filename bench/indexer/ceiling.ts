// The most events that mainnet's limits would let the contracts emit, from real calls. Entries
// written set no bound: a contract may repeat a call within one transaction, and writes each entry
// once. Every repeat costs its instructions, though, so those do.
import type { Call } from '#client/calls/contract.ts';
import { ledgerLimits } from '#sandbox/ledger/settings.ts';
import type { World } from '#testing/world.ts';
import { buyCall, commitCall, createPoolCall, stakeCall, XLM } from '../calls.ts';

const LEDGER_SECONDS = 5;
const LEDGER_INSTRUCTIONS = ledgerLimits.lanes * ledgerLimits.instructionsPerLane;

export interface Ceiling {
  call: string;
  /** Events, if every ledger held nothing else. */
  perSecond: number;
}

/** Simulation adds 4%, or 50,000 if that is more. */
const withoutMargin = (simulated: number): number =>
  Math.round(Math.min(simulated / 1.04, simulated - 50_000));

/** That of key trades, and the highest among the everyday calls and the cheapest that anyone can make. */
export async function measureCeilings(world: World): Promise<Record<'trade' | 'any', Ceiling>> {
  const { keys, commitments, donations } = world.chain;
  const user = await world.newAccount();
  const [creator, token] = [user.address, world.tokens.XLM];
  const followed = new Set(Object.values(world.config.contracts));
  const ceilings: Ceiling[] = [];
  async function send<Result>(action: Call<Result>): Promise<Result> {
    const prepared = await world.prepare(user, action);
    const confirmed = await world.submit(user, prepared);
    const call = prepared.intent.title;
    const instructions = withoutMargin(prepared.instructions);
    const events = confirmed.events.filter(({ address }) => followed.has(address)).length;
    const perSecond = Math.round((events * LEDGER_INSTRUCTIONS) / instructions / LEDGER_SECONDS);
    ceilings.push({ call, perSecond });
    return confirmed.result;
  }

  await send(keys.register_creator({ creator, handle: 'lighthouse' }));
  // A call costs more or less once its records exist.
  for (let round = 0; round < 2; round++) {
    await send(keys.set_creator_profile({ creator, name: '', bio: '', link: '' }));
    await send(keys.set_creator_fee_recipient({ creator, recipient: creator }));
    await send(keys.withdraw_creator_fees({ creator }));
    await send(keys.withdraw_protocol_fees());
    await send(donations.withdraw({ recipient: creator, token }));
  }
  await send(buyCall(world, user, creator));
  const recipient = world.accounts.user1.address;
  await send(donations.donate({ donor: creator, recipient, token, amount: XLM }));
  const pool = await send(createPoolCall(world, user, { end_time: (await world.now()) + 3600n }));
  await send(stakeCall(world, user, pool, 0));
  await send(commitments.attest({ commitment_id: await send(commitCall(world, user)) }));
  const [any] = ceilings.toSorted((a, b) => b.perSecond - a.perSecond);
  const trade = ceilings.find(({ call }) => call === 'buy_keys');
  if (!any || !trade) throw new Error('No trade was measured.');
  return { trade, any };
}
