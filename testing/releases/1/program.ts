// A program written against release 1, which uses each export and spells out each type that it
// relies on. It compiled and ran against that release, so it must not be changed to keep it passing.
import * as conviction from '#client/index.ts';
import type { Chain, Config, Intent, Journal, Keys, Markets, Signer } from '#client/index.ts';

type Facts = Record<string, unknown>;

const failureOf = (work: Promise<unknown>): Promise<unknown> =>
  work.then(
    () => undefined,
    (error: unknown) => error,
  );

function demoSigner({ demoAccounts }: Config, name: string): Signer {
  const keypair = conviction.keypairSigner(demoAccounts?.[name] ?? '');
  return {
    address: keypair.address,
    sign: (envelope: string, passphrase: string) => keypair.sign(envelope, passphrase),
  };
}

async function buyKeys(chain: Chain, signer: Signer): Promise<Facts> {
  const found = chain.keys.find_creator_by_handle({ handle: 'lighthouse' });
  const view: Keys.CreatorView | undefined = await conviction.read(chain, found);
  const quote = view && conviction.quoteTrade(view, { side: 'Buy', quantity: 2 }, 2000);
  if (!quote) throw new Error('There is no quote.');
  const max_total: bigint = conviction.limitWithSlippage(quote, 100);
  const order = { creator: view.creator, buyer: signer.address, quantity: 2, max_total };
  const intent: Intent<Keys.QuoteResponse> = {
    title: 'Buy 2 keys',
    call: chain.keys.buy_keys(order),
    spends: [{ token: chain.nativeToken, maxAmount: max_total }],
    notes: ['A note.'],
  };
  const prepared: conviction.Prepared<Keys.QuoteResponse> = await conviction.prepare(
    chain,
    signer.address,
    intent,
  );
  const { leaves, returns, paysOthers, likelyFee, maxFee }: conviction.Review = prepared.review;

  const [stages, statuses]: [string[], string[]] = [[], []];
  const store: conviction.RecordStore = {
    put: async ({ status }: conviction.TransactionRecord) => void statuses.push(status),
    listUnknown: async () => [],
  };
  const journal: Journal = { store, queue: (_account, work) => work() };
  const options: conviction.ExecuteOptions<Keys.QuoteResponse> = {
    journal,
    review: async () => {},
    onStage: ({ name }) => void stages.push(name),
    maxAttempts: 1,
    validSeconds: 120,
    signal: new AbortController().signal,
  };
  const done: conviction.Confirmed<Keys.QuoteResponse> = await conviction.execute(
    chain,
    signer,
    intent,
    options,
  );
  const names = done.events.map((event: conviction.DecodedEvent) => event.name);
  return {
    totals: [quote.total_amount, prepared.expected.total_amount, done.result.total_amount],
    review: [leaves.map(({ amount, limit }) => [amount, limit]), returns, paysOthers],
    isFeeWithinReview: done.feeCharged <= maxFee && likelyFee <= maxFee,
    isRecorded: done.record.hash === done.hash && done.record.applied?.ledger === done.ledger,
    events: names.filter((name) => name === 'KeysTradedEvent'),
    lastStages: stages.slice(-2),
    statuses,
    overspending:
      (await failureOf(
        conviction.prepare(chain, signer.address, {
          ...intent,
          call: chain.keys.buy_keys({ ...order, quantity: 1 }),
          spends: [],
        }),
      )) instanceof conviction.MismatchError,
  };
}

async function runPool(chain: Chain, signer: Signer): Promise<Facts> {
  const seen: conviction.ChainEvent[] = [];
  const listener: conviction.WatchListener = {
    onEvents: (events) => void seen.push(...events),
    onGap() {},
    onState() {},
  };
  const watcher = new conviction.LedgerWatcher(chain, listener);
  await watcher.poll();
  const end_time = BigInt((await chain.rpc.getHealth()).latestLedgerCloseTime + 60);
  const draft = { description: 'Will it?', end_time, token: chain.nativeToken };
  const params: Markets.MarketParams = conviction.marketParams(draft);
  const call: conviction.Call<bigint> = chain.markets.create_market({
    creator: signer.address,
    params,
  });
  const { result: pool_id } = await conviction.execute(chain, signer, { title: 'Create', call });
  await watcher.poll();
  await conviction.advanceTime(chain, 60);
  const pool: Markets.Pool = await conviction.read(chain, chain.markets.get_pool({ pool_id }));
  const pot = conviction.withStake(conviction.withStake(pool, 0, 400n), 1, 600n);
  return {
    status: pool.status,
    payout: conviction.payoutIf(pot, 1, 600n),
    isWatched: seen.some(
      (event) => event.name === 'PoolCreatedEvent' && event.data.pool_id === pool_id,
    ),
  };
}

async function holdTokens(chain: Chain, secret: string): Promise<Facts> {
  const { friendbotUrl = '', tokens, oracles } = chain.config;
  const signer = conviction.keypairSigner(secret);
  const usdc: conviction.Token = await conviction.readToken(chain, tokens.USDC ?? '');
  const trust = conviction.addTrustlineIntent(usdc, signer.address);
  const unfunded = await failureOf(conviction.execute(chain, signer, trust));
  await conviction.fundWithFriendbot(friendbotUrl, signer.address);
  const before: conviction.Balance = await conviction.readBalance(
    chain,
    usdc.address,
    signer.address,
  );
  await conviction.execute(chain, signer, trust);
  const parsed = conviction.parseAmount('1234.5', usdc, { locale: 'en-US' });
  const amount: bigint = parsed.ok ? parsed.value : 0n;
  const listing = { user: usdc.address, role: conviction.Role.Token };
  return {
    unfunded: unfunded instanceof conviction.FundsError && unfunded.problem,
    before: [before.amount, before.spendable, before.problem],
    after: await conviction.read(
      chain,
      conviction.tokenAt(usdc.address).balance({ id: signer.address }),
    ),
    texts: [
      conviction.formatAmount(amount, 7, { locale: 'de-DE' }),
      conviction.formatTokenAmount(amount, usdc, { locale: 'en-US' }),
    ],
    isListed: await conviction.read(chain, chain.access.has_role(listing)),
    price: (
      await conviction.read(
        chain,
        conviction.oracleAt(oracles.BTC_USDT ?? '').get_last_data_epoch(),
      )
    ).value,
  };
}

async function fail(chain: Chain, signer: Signer): Promise<Facts> {
  const missing = await failureOf(
    conviction.read(chain, chain.markets.get_pool({ pool_id: 999n })),
  );
  const noToken = await failureOf(
    conviction.read(chain, conviction.tokenAt(chain.keys.address).decimals()),
  );
  const config = await failureOf((async () => conviction.parseConfig({}))());
  const elsewhere = conviction.createChain(
    { ...chain.config, rpcUrl: `${chain.config.rpcUrl}/nowhere`, indexerUrl: undefined },
    { timeoutMs: 60_000, retryDelaysMs: [] },
  );
  const rpc = await failureOf(conviction.read(elsewhere, chain.access.get_admin()));
  const indexer = await failureOf(conviction.readIndexer(elsewhere, 'totals', {}));
  const slowSigner: Signer = {
    ...signer,
    sign: (...args) => conviction.advanceTime(chain, 600).then(() => signer.sign(...args)),
  };
  const late = await failureOf(
    conviction.execute(
      chain,
      slowSigner,
      { title: 'Pay fees', call: chain.keys.withdraw_protocol_fees() },
      { maxAttempts: 1 },
    ),
  );
  return {
    contract: missing instanceof conviction.ContractError && [
      missing.contract,
      missing.code,
      missing.variant,
    ],
    host: noToken instanceof conviction.HostError && noToken instanceof conviction.ClientError,
    config:
      config instanceof conviction.ConfigError && config.problems.includes('rpcUrl is missing'),
    rpc: rpc instanceof conviction.RpcError && typeof rpc.isTransient,
    indexer: indexer instanceof conviction.IndexerError && indexer.reason,
    transaction: late instanceof conviction.TransactionError && late.record.status,
  };
}

/** Needs a site that serves the recorded deployment with an indexer, and a key with no account. */
export async function run(site: string, unusedSecret: string): Promise<Facts> {
  const chain: Chain = conviction.createChain(await conviction.loadConfig(`${site}/config.json`));
  const signer = demoSigner(chain.config, 'user1');
  const { data, sync } = await conviction.readIndexer(chain, 'creators', { search: 'fyr' });
  return {
    indexed: [
      data.items.map(({ handle, price }): [string, bigint] => [handle, price]),
      sync.hasGap,
    ],
    keys: await buyKeys(chain, signer),
    pool: await runPool(chain, signer),
    tokens: await holdTokens(chain, unusedSecret),
    failures: await fail(chain, signer),
  };
}
