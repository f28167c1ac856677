// Random but valid use of every product, for tests that check what was recorded of it.
import type { Call } from '#client/calls/contract.ts';
import { ContractError } from '#client/errors/errors.ts';
import { marketParams } from '#client/markets/params.ts';
import { tokenAt } from '#client/tokens/tokens.ts';
import type { Signer } from '#client/transactions/signer.ts';
import { XLM } from './fill-contracts.ts';
import type { Random } from './random.ts';
import type { World } from './world.ts';

const HOUR = 3600n;
/** Far past what 64 bits or a float can hold. */
const HUGE = 10n ** 27n;

/** A round takes two days of ledger time, so three fit in RPC's retention. */
export class Workload {
  readonly commitmentIds: string[] = [];
  /** In stroops, by account. */
  readonly networkFees = new Map<string, bigint>();
  readonly users: Signer[];
  readonly #world: World;
  readonly #random: Random;

  /** Uses four new accounts. Two of them are creators. */
  static async start(world: World, random: Random): Promise<Workload> {
    const users: Signer[] = [];
    while (users.length < 4) users.push(await world.newAccount({ BTC: 1000n * HUGE }));
    return new Workload(world, random, users);
  }

  private constructor(world: World, random: Random, users: Signer[]) {
    this.#world = world;
    this.#random = random;
    this.users = users;
  }

  async playRound(): Promise<void> {
    const [world, random] = [this.#world, this.#random];
    const endTime = (await world.now()) + HOUR;
    const pools: bigint[] = [];
    while (pools.length < 5) pools.push(await this.#createPool(endTime, pools.length));
    for (const user of this.users) await this.#commit(user);
    await this.#repeat(36, [
      () => this.#trade(),
      () => this.#trade(),
      () => this.#stake(random.pick(pools)),
      () => this.#stake(random.pick(pools)),
      () => this.#manageCommitment(),
      () => this.#tipOrWithdraw(),
    ]);
    await world.skipTo(endTime);
    const cancelled = random.pick(pools);
    for (const pool of pools) await this.#decide(pool, pool === cancelled);
    await world.skip(47n * HOUR);
    await this.#repeat(24, [
      () => this.#claim(random.pick(pools)),
      () => this.#claim(random.pick(pools)),
      () => this.#manageCommitment(),
      () => this.#tipOrWithdraw(),
    ]);
  }

  async #repeat(count: number, actions: (() => Promise<unknown>)[]): Promise<void> {
    for (let step = 0; step < count; step++) await this.#random.pick(actions)();
  }

  /** A contract's refusal comes in simulation, so it costs nothing and changes nothing. */
  async #try<Result>(signer: Signer, call: Call<Result>): Promise<Result | undefined> {
    try {
      const { result, record } = await this.#world.send(signer, call);
      const paid = this.networkFees.get(signer.address) ?? 0n;
      this.networkFees.set(signer.address, paid + (record.applied?.feeCharged ?? 0n));
      return result;
    } catch (error) {
      if (error instanceof ContractError) return undefined;
      throw error;
    }
  }

  #amountOf(token: string): bigint {
    const unit = token === this.#world.tokens.XLM ? XLM : HUGE;
    return BigInt(1 + this.#random.below(50)) * unit + BigInt(this.#random.below(1000));
  }

  #someToken(): string {
    const { XLM: base, BTC } = this.#world.tokens;
    return this.#random.chance(0.7) ? base : BTC;
  }

  async #trade(): Promise<unknown> {
    const [{ chain, accounts }, random] = [this.#world, this.#random];
    const { keys } = chain;
    const owner = random.pick(this.users.slice(0, 2));
    const creator = owner.address;
    if (!(await this.#world.read(keys.is_creator_registered({ creator })))) {
      const handle = `creator_${this.users.indexOf(owner)}`;
      await this.#try(owner, keys.register_creator({ creator, handle }));
      const profile = { name: `Name ${random.below(100)}`, bio: '', link: '' };
      await this.#try(owner, keys.set_creator_profile({ creator, ...profile }));
    }
    if (random.chance(0.1)) {
      const price = this.#amountOf(this.#world.tokens.XLM);
      return this.#try(
        accounts.admin,
        keys.set_key_price({ admin: accounts.admin.address, price }),
      );
    }
    const user = random.pick(this.users);
    const held = await this.#world.read(keys.get_key_balance({ creator, wallet: user.address }));
    if (held > 0 && random.chance(0.6)) {
      const sale = { seller: user.address, quantity: 1 + random.below(held), min_total: 0n };
      return this.#try(user, keys.sell_keys({ creator, ...sale }));
    }
    const buy = { buyer: user.address, quantity: 1 + random.below(4), max_total: 500n * XLM };
    return this.#try(user, keys.buy_keys({ creator, ...buy }));
  }

  async #createPool(end_time: bigint, index: number): Promise<bigint> {
    const user = this.#random.pick(this.users);
    const params = marketParams({
      end_time,
      token: this.#someToken(),
      description: `Question ${index}?`,
      outcomes: ['A', 'B', 'C'],
      dispute_window: index < 2 ? 0n : HOUR,
    });
    const { markets } = this.#world.chain;
    const id = await this.#try(user, markets.create_market({ creator: user.address, params }));
    if (id === undefined) throw new Error('The pool was refused.');
    return id;
  }

  async #stake(pool_id: bigint): Promise<void> {
    const { markets } = this.#world.chain;
    const { token } = await this.#world.read(markets.get_pool({ pool_id }));
    const user = this.#random.pick(this.users);
    const stake = { pool_id, amount: this.#amountOf(token), outcome: this.#random.below(3) };
    await this.#try(user, markets.place_prediction({ user: user.address, ...stake }));
  }

  async #decide(pool_id: bigint, isCancelled: boolean): Promise<unknown> {
    const [{ chain, accounts }, random] = [this.#world, this.#random];
    const [{ markets }, { operator, admin }] = [chain, accounts];
    const cancel = (by: Signer): Promise<unknown> =>
      this.#try(by, markets.cancel_pool({ caller: by.address, pool_id }));
    if (isCancelled) return cancel(operator);
    const proposed = random.below(3);
    const proposal = { operator: operator.address, pool_id, outcome: proposed };
    await this.#try(operator, markets.resolve_pool(proposal));
    for (const user of this.users.filter(() => random.chance(0.6))) {
      await this.#try(user, markets.dispute_outcome({ user: user.address, pool_id }));
    }
    if (random.chance(0.15)) return cancel(admin);
    const outcome = random.chance(0.5) ? proposed : random.below(3);
    await this.#try(admin, markets.settle_dispute({ admin: admin.address, pool_id, outcome }));
    if (random.chance(0.7)) return undefined;
    return this.#try(admin, markets.archive_event({ admin: admin.address, market_id: pool_id }));
  }

  #claim(pool_id: bigint): Promise<unknown> {
    const user = this.#random.pick(this.users);
    return this.#try(
      user,
      this.#world.chain.markets.claim_winnings({ user: user.address, pool_id }),
    );
  }

  async #commit(user: Signer): Promise<void> {
    const [{ chain, accounts, config }, asset_address] = [this.#world, this.#someToken()];
    const rules = {
      duration_days: 1,
      max_loss_percent: 100,
      commitment_type: 'aggressive',
      early_exit_penalty: this.#random.below(20),
      min_fee_threshold: 0n,
    };
    const amount = this.#amountOf(asset_address);
    const terms = { owner: user.address, amount, asset_address, rules };
    const commitment_id = await this.#try(user, chain.commitments.create_commitment(terms));
    if (commitment_id === undefined) throw new Error('The commitment was refused.');
    this.commitmentIds.push(commitment_id);
    const { allocator, admin } = accounts;
    const allocation = { commitment_id, target_pool: config.vaults.XLM, amount: amount / 2n };
    await this.#try(
      allocator,
      chain.commitments.allocate({ caller: allocator.address, ...allocation }),
    );
    // The vault's yield.
    const gift = { from: admin.address, to: config.vaults.XLM, amount: XLM / 3n };
    await this.#try(admin, tokenAt(config.tokens.XLM).transfer(gift));
  }

  async #manageCommitment(): Promise<unknown> {
    const { chain, accounts, config } = this.#world;
    const { commitments } = chain;
    const commitment_id = this.#random.pick(this.commitmentIds.slice(-4));
    const { owner } = await this.#world.read(commitments.get_commitment({ commitment_id }));
    const user = this.users.find(({ address }) => address === owner) ?? accounts.admin;
    const inVault = { commitment_id, target_pool: config.vaults.XLM };
    const { allocator } = accounts;
    const [signer, call] = this.#random.pick<[Signer, Call<unknown>]>([
      [allocator, commitments.deallocate({ caller: allocator.address, ...inVault })],
      [allocator, commitments.settle({ commitment_id })],
      [user, commitments.settle({ commitment_id })],
      [user, commitments.close_without_vaults({ commitment_id, caller: owner })],
      [user, commitments.early_exit({ commitment_id, caller: owner })],
    ]);
    await this.#try(signer, call);
    return this.#random.chance(0.6) && this.#try(user, commitments.collect(inVault));
  }

  #tipOrWithdraw(): Promise<unknown> {
    const { keys, markets, commitments, donations } = this.#world.chain;
    const [user, token] = [this.#random.pick(this.users), this.#someToken()];
    const recipient = this.#random.pick(this.users).address;
    const tip = { donor: user.address, recipient, token, amount: this.#amountOf(token) };
    const calls: Call<unknown>[] = [
      donations.donate(tip),
      donations.donate(tip),
      donations.withdraw({ recipient: user.address, token }),
      keys.withdraw_creator_fees({ creator: user.address }),
      keys.withdraw_protocol_fees(),
      markets.withdraw_fees({ token }),
      commitments.withdraw_fees({ token }),
    ];
    return this.#try(user, this.#random.pick(calls));
  }
}
