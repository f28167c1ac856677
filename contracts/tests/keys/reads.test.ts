import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Call } from '#client/calls/contract.ts';
import { ContractError } from '#client/errors/errors.ts';
import { type RunningWorld, startWorld, type World } from '#testing/world.ts';
import { buy, setTerms, withBareKeys, XLM } from './support.ts';

let network: RunningWorld;
let world: World;
let creator: string;
let holder: string;
beforeAll(async () => {
  network = await startWorld();
  world = await withBareKeys(network);
  creator = world.accounts.user1.address;
  holder = world.accounts.user2.address;
});
afterAll(() => network.stop());

/** Each read's answer by name, or the name of its error. */
async function answers(calls: Call<unknown>[]) {
  const answer = (call: Call<unknown>) =>
    world.read(call).catch((error: unknown) => {
      if (error instanceof ContractError) return `${error.variant} (${error.code})`;
      throw error;
    });
  return Object.fromEntries(
    await Promise.all(calls.map(async (call) => [call.target?.method, await answer(call)])),
  );
}

function creatorReads() {
  const { keys } = world.chain;
  return answers([
    keys.get_buy_quote({ creator }),
    keys.get_sell_quote({ creator, holder }),
    keys.get_total_key_supply({ creator }),
    keys.get_creator_holder_count({ creator }),
    keys.get_key_balance({ creator, wallet: holder }),
    keys.get_creator_supply({ creator }),
    keys.get_holder_key_count({ creator, holder }),
    keys.get_creator({ creator }),
    keys.get_creator_details({ creator }),
    keys.get_key_name({ creator }),
    keys.get_key_symbol({ creator }),
    keys.is_creator_registered({ creator }),
    keys.get_creator_fee_config({ creator }),
    keys.get_creator_fee_bps({ creator }),
    keys.get_creator_treasury_share({ creator }),
    keys.get_creator_fee_recipient({ creator }),
  ]);
}

function protocolReads() {
  const { keys } = world.chain;
  return answers([
    keys.is_protocol_config_initialized(),
    keys.get_protocol_fee_view(),
    keys.get_fee_config(),
    keys.get_protocol_treasury_share_bps(),
    keys.get_protocol_state_version(),
    keys.get_key_decimals(),
    keys.get_treasury_address(),
    keys.get_protocol_admin(),
    keys.get_protocol_fee_recipient(),
    keys.is_paused(),
    keys.version(),
  ]);
}

const NOT_REGISTERED = 'NotRegistered (2)';
const NO_PRICE = 'KeyPriceNotSet (5)';
const NO_SPLIT = 'FeeConfigNotSet (7)';
const noSplit = { creator_bps: 0, protocol_bps: 0, is_configured: false };
const split = { creator_bps: 8000, protocol_bps: 2000 };

const unknownCreator = () => ({
  get_buy_quote: NOT_REGISTERED,
  get_sell_quote: NOT_REGISTERED,
  get_total_key_supply: 0,
  get_creator_holder_count: 0,
  get_key_balance: 0,
  get_creator_supply: NOT_REGISTERED,
  get_holder_key_count: { creator, holder, key_count: 0, creator_exists: false },
  get_creator: NOT_REGISTERED,
  get_creator_details: { creator, handle: '', supply: 0, is_registered: false },
  get_key_name: NOT_REGISTERED,
  get_key_symbol: NOT_REGISTERED,
  is_creator_registered: false,
  get_creator_fee_config: { ...noSplit, is_registered: false },
  get_creator_fee_bps: NOT_REGISTERED,
  get_creator_treasury_share: NOT_REGISTERED,
  get_creator_fee_recipient: NOT_REGISTERED,
});

describe('as one contract is set up, step by step', () => {
  test('with nothing set', async () => {
    expect(await creatorReads()).toStrictEqual(unknownCreator());
    expect(await protocolReads()).toStrictEqual({
      is_protocol_config_initialized: false,
      get_protocol_fee_view: noSplit,
      get_fee_config: undefined,
      get_protocol_treasury_share_bps: NO_SPLIT,
      get_protocol_state_version: 1,
      get_key_decimals: 7,
      get_treasury_address: undefined,
      get_protocol_admin: world.accounts.admin.address,
      get_protocol_fee_recipient: undefined,
      is_paused: false,
      version: 2,
    });
  });

  test('with a creator but no price', async () => {
    const register = world.chain.keys.register_creator({ creator, handle: 'night_shift' });
    await world.send(world.accounts.user1, register);
    expect(await creatorReads()).toMatchObject({
      get_buy_quote: NO_PRICE,
      get_sell_quote: NO_PRICE,
      get_creator_supply: 0,
      get_holder_key_count: { key_count: 0, creator_exists: true },
      get_creator_fee_config: { ...noSplit, is_registered: true },
      get_creator_fee_bps: NO_SPLIT,
      get_creator_treasury_share: NO_SPLIT,
    });
  });

  test('with a price but no fee split', async () => {
    const { admin } = world.accounts;
    await world.send(admin, world.chain.keys.set_key_price({ admin: admin.address, price: XLM }));
    expect(await creatorReads()).toMatchObject({
      get_buy_quote: NO_SPLIT,
      get_sell_quote: NO_SPLIT,
    });
  });

  test('with everything set, but no key held', async () => {
    const { keys } = world.chain;
    const { admin, treasury, user3 } = world.accounts;
    await setTerms(world, { base_price: XLM, slope: XLM / 10n, trade_fee_bps: 500 }, 2000);
    const parties = { admin: admin.address, treasury: treasury.address, recipient: user3.address };
    await world.send(admin, keys.set_treasury_address(parties));
    await world.send(admin, keys.set_protocol_fee_recipient(parties));
    expect(await creatorReads()).toMatchObject({ get_sell_quote: 'InsufficientBalance (9)' });
    expect(await protocolReads()).toMatchObject({
      is_protocol_config_initialized: true,
      get_protocol_fee_view: { ...split, is_configured: true },
      get_fee_config: split,
      get_protocol_treasury_share_bps: 2000,
      get_treasury_address: treasury.address,
      get_protocol_fee_recipient: user3.address,
    });
  });

  test('with keys out', async () => {
    const { user1, user2, user3 } = world.accounts;
    await buy(world, user2, user1, 3);
    await buy(world, user3, user1, 1);
    const handle = 'night_shift';
    expect(await creatorReads()).toStrictEqual({
      get_buy_quote: {
        price: 14_000_000n,
        creator_fee: 560_000n,
        protocol_fee: 140_000n,
        total_amount: 14_700_000n,
      },
      get_sell_quote: {
        price: 13_000_000n,
        creator_fee: 520_000n,
        protocol_fee: 130_000n,
        total_amount: 12_350_000n,
      },
      get_total_key_supply: 4,
      get_creator_holder_count: 2,
      get_key_balance: 3,
      get_creator_supply: 4,
      get_holder_key_count: { creator, holder, key_count: 3, creator_exists: true },
      get_creator: { creator, handle, supply: 4, holder_count: 2, fee_recipient: creator },
      get_creator_details: { creator, handle, supply: 4, is_registered: true },
      get_key_name: handle,
      get_key_symbol: handle,
      is_creator_registered: true,
      get_creator_fee_config: { ...split, is_registered: true, is_configured: true },
      get_creator_fee_bps: 8000,
      get_creator_treasury_share: 8000,
      get_creator_fee_recipient: creator,
    });
  });

  test('a portfolio has the wallet’s own record and its holdings', async () => {
    const of = (wallet: string) => world.read(world.chain.keys.get_portfolio({ wallet }));
    const token = world.tokens.XLM;
    expect(await of(creator)).toMatchObject({
      token,
      own: { unpaid_fees: 1_840_000n },
      holdings: { items: [] },
    });
    expect(await of(holder)).toMatchObject({
      own: undefined,
      holdings: { items: [{ creator: { creator }, key_count: 3, cost: 34_650_000n }] },
    });
  });

  test('an unknown creator still reads as unknown, and another token is owed nothing', async () => {
    creator = world.accounts.user3.address;
    expect(await creatorReads()).toStrictEqual(unknownCreator());
    expect(await world.read(world.chain.keys.get_owed({ token: world.tokens.USDC }))).toBe(0n);
  });
});
