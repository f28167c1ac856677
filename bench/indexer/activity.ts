// Made-up activity in the contracts' event formats. A million real transactions would take hours.
import { StrKey } from '@stellar/stellar-sdk/base';
import { hash } from 'node:crypto';
import type { SandboxConfig } from '#cli/sandbox-deployment.ts';
import type { Random } from '#testing/random.ts';
import { address, bool, i128, map, string, symbol, u32, u64, variant, vec } from './xdr.ts';

export interface MadeEvent {
  contractId: string;
  /** XDR in hex. */
  topics: string[];
  value: string;
}

/** How much of everything a history of so many events has. */
export function sizesFor(events: number): Record<'creators' | 'pools' | 'accounts', number> {
  return { creators: events / 100, pools: events / 10, accounts: events / 50 };
}

/** One event a ledger makes a million last 58 days, so the periods of the rankings all differ. */
export const EVENT_SECONDS = 5;
const EVENTS_PER_POOL = 10;
const XLM = 10_000_000n;
const WEEK = 604_800;

export const MAX_EVENTS = 1_000_000;
export const accounts = Array.from({ length: sizesFor(MAX_EVENTS).accounts }, (_, index) =>
  StrKey.encodeEd25519PublicKey(hash('sha256', String(index), 'buffer')),
);
export const words = `rain league final price launch vote album summit record merger orbit harvest
  marathon festival tariff premiere eclipse rally bridge comet`.split(/\s+/);

/** Favours the start of a list, as people favour what is popular. */
export function popular(random: Random, count: number): number {
  return Math.floor(count * (random.below(1e6) / 1e6) ** 3);
}

function event(
  contractId: string,
  [name, ...topics]: [string, ...string[]],
  fields: Record<string, string>,
): MadeEvent {
  return { contractId, topics: [symbol(name), ...topics], value: map(fields) };
}

export class Activity {
  /** Of the event to be made next, in Unix seconds. */
  time = 0;
  readonly #config: SandboxConfig;
  readonly #random: Random;
  readonly #token: string;
  readonly #sizes: ReturnType<typeof sizesFor>;
  readonly #openPools: number;
  readonly #creators = new Map<number, { supply: number; balances: Map<string, number> }>();
  readonly #pools: { stakes: bigint[]; users: string[] }[] = [];
  readonly #claims: [pool: number, user: string][] = [];
  readonly #commitments: [id: string, owner: string][] = [];

  constructor(config: SandboxConfig, random: Random, events: number) {
    this.#sizes = sizesFor(events);
    this.#openPools = this.#sizes.pools / 20;
    this.#config = config;
    this.#random = random;
    this.#token = address(config.tokens.XLM);
  }

  /** Endless. */
  *events(): Generator<MadeEvent, never> {
    const [access, token] = [address(this.#config.contracts.access), this.#token];
    const setUp = {
      access_control: access,
      treasury: access,
      fee_bps: u32(300),
      base_token: token,
    };
    yield event(this.#config.contracts.markets, ['init_event'], setUp);
    for (let creator = 0; creator < this.#sizes.creators; creator++) {
      yield this.#register(creator);
    }
    // In place of those that the launches above have crowded out.
    for (let pool = 0; pool < this.#sizes.pools / 80; pool++) yield this.#createPool();
    for (let oldest = 0; ;) {
      const hasResolution = this.#pools.length - oldest >= this.#openPools;
      if (hasResolution) yield this.#resolve(oldest++);
      yield this.#createPool();
      for (let count = hasResolution ? 2 : 1; count < EVENTS_PER_POOL; count++) yield this.#any();
    }
  }

  /** The event of the cheapest call that anyone can repeat. */
  withdrawal(): MadeEvent {
    return event(this.#config.contracts.donations, ['withdrawn_event', address(this.#anyone())], {
      amount: i128(this.#amount()),
      token: this.#token,
    });
  }

  #any(): MadeEvent {
    const percent = this.#random.below(100);
    if (percent < 30) return this.#stake();
    if (percent < 45 && this.#claims.length > 0) return this.#claim();
    if (percent < 88) return this.#trade();
    if (percent < 95) return this.#commitOrSettle();
    const price = { id: u32(1), time: u64(this.time), period_start: u64(this.time) };
    const value = i128(this.#amount());
    return event(this.#config.oracles.BTC_USDT, ['price_posted_event'], { ...price, value });
  }

  #anyone(): string {
    return accounts[this.#random.below(this.#sizes.accounts)] ?? '';
  }

  #amount(): bigint {
    return BigInt(1 + this.#random.below(1e9)) * 10n;
  }

  #phrase(length: number): string {
    return Array.from({ length }, () => this.#random.pick(words)).join(' ');
  }

  #register(creator: number): MadeEvent {
    const handle = string(`${this.#random.pick(words)}_${creator}`);
    return event(
      this.#config.contracts.keys,
      ['creator_registered_event', address(accounts[creator] ?? '')],
      { handle, curve: variant('Linear') },
    );
  }

  #trade(): MadeEvent {
    const index = popular(this.#random, this.#sizes.creators);
    const creator = this.#creators.get(index) ?? { supply: 0, balances: new Map<string, number>() };
    this.#creators.set(index, creator);
    const trader = accounts[popular(this.#random, this.#sizes.accounts)] ?? '';
    const held = creator.balances.get(trader) ?? 0;
    const change = held > 0 && this.#random.chance(0.5) ? -1 : 1;
    if (held + change === 0) creator.balances.delete(trader);
    else creator.balances.set(trader, held + change);
    creator.supply += change;
    const price = XLM + (BigInt(creator.supply) * XLM) / 10n;
    return event(
      this.#config.contracts.keys,
      ['keys_traded_event', address(accounts[index] ?? ''), address(trader)],
      {
        handle: string(`creator_${index}`),
        side: variant(change > 0 ? 'Buy' : 'Sell'),
        quantity: u32(1),
        token: this.#token,
        price: i128(price),
        creator_fee: i128(price / 25n),
        protocol_fee: i128(price / 100n),
        total_amount: i128(price + (BigInt(change) * price) / 20n),
        supply: u32(creator.supply),
        holder_count: u32(creator.balances.size),
        balance: u32(held + change),
        next_price: i128(price),
      },
    );
  }

  #createPool(): MadeEvent {
    const id = this.#pools.push({ stakes: [0n, 0n], users: [] }) - 1;
    return event(this.#config.contracts.markets, ['pool_created_event', u64(id)], {
      end_time: u64(this.time + this.#openPools * (EVENTS_PER_POOL - 1) * EVENT_SECONDS),
      token: this.#token,
      metadata_url: string(''),
      creator: address(accounts[popular(this.#random, this.#sizes.creators)] ?? ''),
      description: string(`Will the ${this.#phrase(8)} happen before the end of week ${id}?`),
      outcomes: vec([string('No'), string('Yes')]),
      category: string(this.#phrase(1)),
      tags: vec([string(this.#phrase(1)), string(this.#phrase(1))]),
      min_stake: i128(0n),
      dispute_window: u64(0),
      holders_only: bool(false),
      resolver: variant('Operator'),
      fee_bps: u32(300),
    });
  }

  #stake(): MadeEvent {
    const count = this.#pools.length;
    const id = count - 1 - this.#random.below(Math.min(count, this.#openPools));
    const { stakes = [], users = [] } = this.#pools[id] ?? {};
    const [user, outcome, amount] = [this.#anyone(), this.#random.below(2), this.#amount()];
    stakes[outcome] = (stakes[outcome] ?? 0n) + amount;
    users.push(user);
    return event(
      this.#config.contracts.markets,
      ['prediction_placed_event', u64(id), address(user)],
      {
        amount: i128(amount),
        outcome: u32(outcome),
        token: this.#token,
        stakes: vec(stakes.map(i128)),
      },
    );
  }

  #resolve(id: number): MadeEvent {
    for (const user of new Set(this.#pools[id]?.users)) this.#claims.push([id, user]);
    return event(this.#config.contracts.markets, ['pool_resolved_event', u64(id)], {
      operator: address(this.#config.contracts.access),
      outcome: u32(this.#random.below(2)),
      fee: i128(0n),
    });
  }

  #claim(): MadeEvent {
    const [id, user] = this.#claims.pop() ?? [0, ''];
    return event(
      this.#config.contracts.markets,
      ['winnings_claimed_event', u64(id), address(user), this.#token],
      { amount: i128(this.#amount()), bond: i128(0n), won: bool(true), dust: i128(0n) },
    );
  }

  #commitOrSettle(): MadeEvent {
    const { commitments } = this.#config.contracts;
    const [amount, asset_address] = [i128(this.#amount()), this.#token];
    const due = this.#random.chance(0.3) && this.#commitments.pop();
    if (due) {
      const payment = { asset_address, payout: amount, fee: i128(0n), value: i128(0n) };
      return event(commitments, ['settle', string(due[0]), address(due[1])], payment);
    }
    const owner = this.#anyone();
    const id = hash('sha256', `${owner} ${this.time} ${amount}`);
    this.#commitments.push([id, owner]);
    const rules = map({
      commitment_type: string('safe'),
      duration_days: u32(7),
      early_exit_penalty: u32(2),
      max_loss_percent: u32(10),
      min_fee_threshold: i128(0n),
    });
    const terms = { rules, expires_at: u64(this.time + WEEK), yield_fee_bps: u32(1000) };
    return event(commitments, ['create', string(id), address(owner)], {
      asset_address,
      amount,
      ...terms,
    });
  }
}
