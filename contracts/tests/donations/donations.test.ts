import { Keypair } from '@stellar/stellar-sdk/base';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Role } from '#client/access/roles.ts';
import { createAssetCall } from '#client/deploy/creation.ts';
import { readTips } from '#client/donations/reads.ts';
import { sumAmounts } from '#client/tokens/amounts.ts';
import { tokenAt } from '#client/tokens/tokens.ts';
import type { Signer } from '#client/transactions/signer.ts';
import { seededRandom } from '#testing/random.ts';
import { type RunningWorld, startWorld } from '#testing/world.ts';

let world: RunningWorld;
beforeAll(async () => {
  world = await startWorld();
});
afterAll(() => world.stop());

const refusal = (variant: string) => ({ contract: 'donations', variant });

const tipping = (donor: Signer, recipient: string, token: string, amount: bigint) =>
  [
    donor,
    world.chain.donations.donate({ donor: donor.address, recipient, token, amount }),
  ] as const;
const withdrawing = (recipient: Signer, token: string) =>
  [recipient, world.chain.donations.withdraw({ recipient: recipient.address, token })] as const;
const tipsOf = (recipient: Signer, token: string) =>
  world.read(world.chain.donations.get_donations({ recipient: recipient.address, token }));

test('over random tips and withdrawals in three tokens it holds what it owes, then nothing', async () => {
  const { donations } = world.chain;
  const { user1, user2, user3 } = world.accounts;
  const random = seededRandom(7);
  const books = [user1, user2].flatMap((recipient) =>
    Object.values(world.tokens).map((token) => ({
      recipient,
      token,
      tally: { total: 0n, available: 0n, count: 0 },
    })),
  );
  const withdraw = async ({ recipient, token, tally }: (typeof books)[number]) => {
    const before = await world.balance(token, recipient);
    const { result, feeCharged } = await world.send(...withdrawing(recipient, token));
    const networkFee = token === world.tokens.XLM ? feeCharged : 0n;
    expect(result).toBe(tally.available);
    expect(await world.balance(token, recipient)).toBe(before + result - networkFee);
    tally.available = 0n;
  };

  for (let step = 0; step < 40; step++) {
    const book = random.pick(books);
    const { recipient, token, tally } = book;
    if (random.chance(0.25)) await withdraw(book);
    else {
      const amount = BigInt(1 + random.below(1_000_000));
      await world.send(...tipping(random.pick([user1, user3]), recipient.address, token, amount));
      tally.total += amount;
      tally.available += amount;
      tally.count++;
    }
    const owed = sumAmounts(
      books.map((each) => (each.token === token ? each.tally.available : 0n)),
    );
    expect(await tipsOf(recipient, token)).toEqual(tally);
    expect(await world.read(donations.get_owed({ token }))).toBe(owed);
    expect(await world.balance(token, donations.address)).toBe(owed);
  }

  for (const book of books) await withdraw(book);
  for (const token of Object.values(world.tokens)) {
    expect(await world.balance(token, donations.address)).toBe(0n);
  }
});

test('a tip past 64 bits arrives whole', async () => {
  const { BTC } = world.tokens;
  const amount = 10n ** 30n;
  const [donor, recipient] = [await world.newAccount({ BTC: amount }), await world.newAccount()];
  const { events } = await world.send(...tipping(donor, recipient.address, BTC, amount));
  expect(events.at(-1)).toMatchObject({
    name: 'DonatedEvent',
    data: { donor: donor.address, recipient: recipient.address, token: BTC, amount },
  });
  await world.send(...withdrawing(recipient, BTC));
  expect(await world.balance(BTC, recipient)).toBe(amount);
});

test('a tip waits for a recipient who has no trustline, or no account', async () => {
  const { USDC } = world.tokens;
  const { user1 } = world.accounts;
  const recipient = await world.newAccount();
  await world.send(...tipping(user1, Keypair.random().publicKey(), USDC, 1n));
  await world.send(...tipping(user1, recipient.address, USDC, 5n));
  const early = world.send(...withdrawing(recipient, USDC));
  await expect(early).rejects.toMatchObject(refusal('TransferFailed'));
  await world.send(recipient, tokenAt(USDC).trust({ addr: recipient.address }));
  expect((await world.send(...withdrawing(recipient, USDC))).result).toBe(5n);
});

test('bad tips and withdrawals are refused, each with its own error', async () => {
  const { user1, user2 } = world.accounts;
  const { XLM } = world.tokens;
  const { donations, keys } = world.chain;
  const refused = [
    [tipping(user1, user2.address, XLM, 0n), 'InvalidAmount'],
    [tipping(user1, user2.address, XLM, -1n), 'InvalidAmount'],
    [tipping(user1, user2.address, keys.address, 1n), 'TokenNotListed'],
    [tipping(user1, donations.address, XLM, 1n), 'InvalidRecipient'],
    [tipping(user1, user2.address, XLM, 10n ** 12n), 'TransferFailed'],
    [withdrawing(user1, keys.address), 'TokenNotListed'],
  ] as const;
  for (const [[donor, call], variant] of refused) {
    await expect(world.send<unknown>(donor, call)).rejects.toMatchObject(refusal(variant));
  }
});

test('every write is refused without its signature, and a pause for a stranger', async () => {
  const { donations } = world.chain;
  const { admin, user1, user2: stranger } = world.accounts;
  const { XLM } = world.tokens;
  for (const call of [
    tipping(user1, stranger.address, XLM, 1n)[1],
    withdrawing(user1, XLM)[1],
    donations.pause({ admin: admin.address }),
    donations.unpause({ admin: admin.address }),
  ]) {
    expect(await world.lacksSignature(stranger, call)).toBe(true);
  }
  const claim = { admin: stranger.address };
  for (const call of [donations.pause(claim), donations.unpause(claim)]) {
    await expect(world.send(stranger, call)).rejects.toMatchObject(refusal('Unauthorized'));
  }
});

test('first tips in two tokens and a withdrawal simulated on nothing share a ledger', async () => {
  const { XLM, BTC } = world.tokens;
  const recipient = await world.newAccount();
  const donors = await Promise.all(Array.from({ length: 10 }, () => world.newAccount()));
  const outcomes = await world.sendTogether<unknown>([
    tipping(world.accounts.user1, recipient.address, BTC, 9n),
    ...donors.map((donor) => tipping(donor, recipient.address, XLM, 3n)),
    withdrawing(recipient, XLM),
  ]);
  expect(outcomes.filter(({ status }) => status === 'rejected')).toEqual([]);
  expect(await readTips(world.chain, recipient.address)).toEqual([
    { token: BTC, donations: { total: 9n, available: 9n, count: 1 } },
    { token: XLM, donations: { total: 30n, available: 0n, count: 10 } },
  ]);
});

test('tips in a 51st token are refused, and those in the first 50 go on', async () => {
  const { admin } = world.accounts;
  // An issuer can pay in its own asset without holding any.
  const [issuer, recipient] = [await world.newAccount(), await world.newAccount()];
  const tip = (token: string) => world.send(...tipping(issuer, recipient.address, token, 1n));
  const tokens: string[] = [];
  for (let count = 0; count < 50; count++) {
    const { result: token } = await world.send(
      issuer,
      createAssetCall(`T${count}`, issuer.address),
    );
    await world.send(
      admin,
      world.chain.access.assign_role({ admin: admin.address, user: token, role: Role.Token }),
    );
    await tip(token);
    tokens.push(token);
  }
  await expect(tip(world.tokens.XLM)).rejects.toMatchObject(refusal('TooManyTokens'));
  await tip(tokens[0]!);
  const tips = await readTips(world.chain, recipient.address);
  expect(tips.map(({ token }) => token)).toEqual(tokens);
  expect(tips[0]!.donations).toEqual({ total: 2n, available: 2n, count: 2 });
});

test('a pause or a delisting stops new tips, but hides and holds back none', async () => {
  const { access, donations } = world.chain;
  const { admin, user1 } = world.accounts;
  const { BTC } = world.tokens;
  const recipient = await world.newAccount();
  const tip = () => world.send(...tipping(user1, recipient.address, BTC, 7n));
  await tip();

  await world.send(
    admin,
    access.revoke_role({ admin: admin.address, user: BTC, role: Role.Token }),
  );
  await expect(tip()).rejects.toMatchObject(refusal('TokenNotListed'));
  await world.send(admin, donations.pause({ admin: admin.address }));
  await expect(tip()).rejects.toMatchObject(refusal('Paused'));

  expect(await readTips(world.chain, recipient.address)).toMatchObject([{ token: BTC }]);
  expect((await world.send(...withdrawing(recipient, BTC))).result).toBe(7n);
  await world.send(admin, donations.unpause({ admin: admin.address }));
  expect(await world.read(donations.is_paused())).toBe(false);
});
