import { readWasm } from '#cli/package-files.ts';
import { createContractCall } from '#client/deploy/creation.ts';
import { type Curve, keysSpec, type Terms } from '#client/generated/keys.ts';
import type { Signer } from '#client/transactions/signer.ts';
import { World } from '#testing/world.ts';

export const XLM = 10_000_000n;
/** A `max_total` that no test's price reaches and that every account can put up. */
export const AMPLE = 5_000n * XLM;

export const refusal = (variant: string, code: number) => ({ contract: 'keys', variant, code });

/** A view of `world` with a keys contract of its own, as the constructor leaves it. */
export async function withBareKeys(world: World, token = world.tokens.XLM, tradeFeeBps = 500) {
  const { admin } = world.accounts;
  const { contracts } = world.config;
  const args = keysSpec.functions.__constructor.encodeArgs({
    access: contracts.access,
    token,
    trade_fee_bps: tradeFeeBps,
  });
  const origin = { deployer: admin.address, label: crypto.randomUUID() };
  const call = createContractCall(origin, readWasm('keys'), args);
  const { result: keys } = await world.send(admin, call);
  return new World({ ...world.config, contracts: { ...contracts, keys } });
}

export async function setTerms(world: World, terms: Omit<Terms, 'curve'>, protocolBps: number) {
  const { keys } = world.chain;
  const signer = world.accounts.admin;
  const admin = signer.address;
  const split = { creator_bps: 10_000 - protocolBps, protocol_bps: protocolBps };
  await world.send(signer, keys.set_key_price({ admin, price: terms.base_price }));
  await world.send(signer, keys.set_curve_slope({ admin, slope: terms.slope }));
  await world.send(signer, keys.set_trade_fee({ admin, trade_fee_bps: terms.trade_fee_bps }));
  await world.send(signer, keys.set_fee_config({ admin, ...split }));
}

/** A keys contract of its own, on the terms that a deployment starts with. */
export async function withFreshKeys(world: World) {
  const fresh = await withBareKeys(world);
  await setTerms(fresh, { base_price: XLM, slope: XLM / 10n, trade_fee_bps: 500 }, 2000);
  return fresh;
}

/** A new account that has launched, and holds the first `quantity` keys. */
export async function newCreator(world: World, curve: Curve = 'Linear', quantity = 0) {
  const account = await world.newAccount();
  const creator = account.address;
  const handle = creator.slice(0, 32).toLowerCase();
  const launch = { creator, handle, curve, quantity, max_total: AMPLE };
  await world.send(account, world.chain.keys.launch_creator(launch));
  return { ...account, handle };
}

export function buy(world: World, buyer: Signer, creator: Signer, quantity: number, limit = AMPLE) {
  const order = { creator: creator.address, buyer: buyer.address, quantity, max_total: limit };
  return world.send(buyer, world.chain.keys.buy_keys(order));
}

export function sell(world: World, seller: Signer, creator: Signer, quantity: number, limit = 0n) {
  const order = { creator: creator.address, seller: seller.address, quantity, min_total: limit };
  return world.send(seller, world.chain.keys.sell_keys(order));
}

/** What `send` did to the account's XLM, network fee aside. */
export async function withXlmChange<Sent extends { feeCharged: bigint }>(
  world: World,
  account: Signer,
  send: () => Promise<Sent>,
) {
  const before = await world.balance(world.tokens.XLM, account);
  const sent = await send();
  const change = (await world.balance(world.tokens.XLM, account)) - before + sent.feeCharged;
  return { sent, change };
}
