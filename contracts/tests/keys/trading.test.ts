import { Keypair } from '@stellar/stellar-sdk/base';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { type RunningWorld, startWorld } from '#testing/world.ts';
import {
  buy,
  newCreator,
  refusal,
  sell,
  setTerms,
  withBareKeys,
  withFreshKeys,
  withXlmChange,
  XLM,
} from './support.ts';

let world: RunningWorld;
beforeAll(async () => {
  world = await startWorld();
});
afterAll(() => world.stop());

describe('a trade', () => {
  test('returns an overpayment, and reports what it left behind', async () => {
    const { user1 } = world.accounts;
    const creator = await newCreator(world, 'Linear', 7);
    const { sent, change } = await withXlmChange(world, user1, () => buy(world, user1, creator, 5));
    expect(change).toBe(-99_750_000n);
    expect(sent.events.find(({ contract }) => contract === 'keys')?.data).toEqual({
      ...sent.result,
      creator: creator.address,
      trader: user1.address,
      handle: creator.handle,
      side: 'Buy',
      quantity: 5,
      token: world.tokens.XLM,
      supply: 12,
      holder_count: 2,
      balance: 5,
      next_price: 22_000_000n,
    });
  });

  test('is refused one unit past its limit, for no keys, or for keys not held', async () => {
    const { user1 } = world.accounts;
    const creator = await newCreator(world, 'Flat', 2);
    const refused = [
      [() => buy(world, user1, creator, 1, 10_499_999n), refusal('SlippageExceeded', 16)],
      [() => buy(world, user1, creator, 1, -1n), refusal('SlippageExceeded', 16)],
      [() => sell(world, creator, creator, 1, 9_500_001n), refusal('SlippageExceeded', 16)],
      [() => buy(world, user1, creator, 0), refusal('NotPositiveAmount', 6)],
      [() => sell(world, creator, creator, 0), refusal('NotPositiveAmount', 6)],
      [() => sell(world, creator, creator, 3), refusal('InsufficientBalance', 9)],
      [() => buy(world, user1, creator, 2 ** 32 - 1), refusal('Overflow', 3)],
      [() => buy(world, user1, user1, 1), refusal('NotRegistered', 2)],
      [() => buy(world, user1, creator, 1, 20_000n * XLM), refusal('TransferFailed', 19)],
    ] as const;
    for (const [send, error] of refused) await expect(send()).rejects.toMatchObject(error);
  });

  test('keeps the average cost of the keys still held', async () => {
    const { user2 } = world.accounts;
    const creator = await newCreator(world);
    const holding = world.chain.keys.get_holding({
      creator: creator.address,
      wallet: user2.address,
    });
    await buy(world, user2, creator, 1);
    await buy(world, user2, creator, 2);
    await sell(world, user2, creator, 1);
    expect(await world.read(holding)).toMatchObject({ key_count: 2, cost: 23_100_000n });
    await sell(world, user2, creator, 2);
    expect(await world.read(holding)).toMatchObject({ key_count: 0, cost: 0n });
  });
});

describe('the admin', () => {
  test('cannot change the terms of keys that are out, only of a creator back at zero', async () => {
    const own = await withFreshKeys(world);
    const creator = await newCreator(own, 'Linear', 2);
    await setTerms(own, { base_price: 50n * XLM, slope: 0n, trade_fee_bps: 10_000 }, 2000);
    expect((await buy(own, creator, creator, 1)).result.total_amount).toBe(12_600_000n);
    expect((await sell(own, creator, creator, 3)).result.total_amount).toBe(31_350_000n);
    expect((await buy(own, creator, creator, 1)).result.total_amount).toBe(100n * XLM);
  });

  test('pauses buying and nothing else', async () => {
    const own = await withFreshKeys(world);
    const { keys } = own.chain;
    const { admin } = own.accounts;
    const creator = await newCreator(own, 'Linear', 2);
    await own.send(admin, keys.pause({ admin: admin.address }));
    expect(await own.read(keys.is_paused())).toBe(true);
    const paused = refusal('ProtocolPaused', 17);
    await expect(buy(own, creator, creator, 1)).rejects.toMatchObject(paused);
    await expect(newCreator(own, 'Linear', 1)).rejects.toMatchObject(paused);
    await newCreator(own);
    await sell(own, creator, creator, 1);
    await own.send(creator, keys.withdraw_creator_fees({ creator: creator.address }));
    await own.send(admin, keys.unpause({ admin: admin.address }));
    expect((await buy(own, creator, creator, 1)).result.price).toBe(11_000_000n);
  });

  test('is held to the bounds of each setting', async () => {
    const { keys } = world.chain;
    const admin = world.accounts.admin.address;
    const split = (creator_bps: number, protocol_bps: number) =>
      keys.set_fee_config({ admin, creator_bps, protocol_bps });
    const refused = [
      [keys.set_key_price({ admin, price: 0n }), refusal('NotPositiveAmount', 6)],
      [keys.set_curve_slope({ admin, slope: -1n }), refusal('NotPositiveAmount', 6)],
      [keys.set_trade_fee({ admin, trade_fee_bps: 10_001 }), refusal('InvalidFeeConfig', 8)],
      [split(8000, 1999), refusal('InvalidFeeConfig', 8)],
      [split(2 ** 32 - 1, 10_001), refusal('InvalidFeeConfig', 8)],
      [split(4999, 5001), refusal('ProtocolFeeExceedsCap', 11)],
      [
        keys.set_treasury_address({ admin, treasury: keys.address }),
        refusal('InvalidRecipient', 21),
      ],
    ] as const;
    for (const [call, error] of refused) {
      await expect(world.send(world.accounts.admin, call)).rejects.toMatchObject(error);
    }
  });

  test('cannot construct with a token of 8 decimals or a fee over 100%', async () => {
    // The host hides a constructor's own error number behind one of its own.
    const refused = { details: expect.stringContaining('constructor invocation has failed') };
    await expect(withBareKeys(world, world.tokens.BTC)).rejects.toMatchObject(refused);
    await expect(withBareKeys(world, world.tokens.XLM, 10_001)).rejects.toMatchObject(refused);
    await withBareKeys(world, world.tokens.USDC, 10_000);
  });
});

describe('fees', () => {
  test('a recipient who cannot receive blocks no sale, and loses nothing', async () => {
    const { keys } = world.chain;
    const account = await newCreator(world, 'Flat', 2);
    const creator = account.address;
    const payTo = (recipient: string) =>
      world.send(account, keys.set_creator_fee_recipient({ creator, recipient }));
    const withdraw = () => world.send(account, keys.withdraw_creator_fees({ creator }));

    await expect(payTo(keys.address)).rejects.toMatchObject(refusal('InvalidRecipient', 21));
    await payTo(Keypair.random().publicKey());
    await sell(world, account, account, 2);
    await expect(withdraw()).rejects.toMatchObject(refusal('TransferFailed', 19));

    const partner = await world.newAccount();
    await payTo(partner.address);
    expect((await withdraw()).result).toBe(1_600_000n);
    expect((await withdraw()).result).toBe(0n);
    expect(await world.balance(world.tokens.XLM, partner)).toBe(10_000n * XLM + 1_600_000n);
    const view = await world.read(keys.find_creator({ creator }));
    expect(view).toMatchObject({ unpaid_fees: 0n, earned_fees: 1_600_000n });
  });

  test('anyone sends the protocol’s to its recipient, or else to the treasury', async () => {
    const own = await withFreshKeys(world);
    const { keys } = own.chain;
    const { admin, user1 } = own.accounts;
    const [treasury, recipient] = [await own.newAccount(), await own.newAccount()];
    const parties = {
      admin: admin.address,
      treasury: treasury.address,
      recipient: recipient.address,
    };
    const withdraw = () => own.send(user1, keys.withdraw_protocol_fees());
    const creator = await newCreator(own, 'Flat', 1);
    await expect(withdraw()).rejects.toMatchObject(refusal('RecipientNotSet', 22));

    await own.send(admin, keys.set_treasury_address(parties));
    await withdraw();
    await own.send(admin, keys.set_protocol_fee_recipient(parties));
    await buy(own, creator, creator, 2);
    await withdraw();
    expect(await own.balance(own.tokens.XLM, treasury)).toBe(10_000n * XLM + 100_000n);
    expect(await own.balance(own.tokens.XLM, recipient)).toBe(10_000n * XLM + 200_000n);
  });
});
