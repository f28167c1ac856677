// The main flows with nothing but a sandbox's /config.json and the stock SDK.
//   node examples/stock-sdk.mjs http://127.0.0.1:8000
import { contract, Keypair, rpc } from '@stellar/stellar-sdk';

const site = process.argv[2] ?? 'http://127.0.0.1:8000';
const config = await (await fetch(new URL('/config.json', site))).json();
const { networkPassphrase, contracts, tokens } = config;
const rpcUrl = new URL(config.rpcUrl, site).href;
const server = new rpc.Server(rpcUrl, { allowHttp: true });

const keypairOf = (name) => Keypair.fromSecret(config.demoAccounts[name]);
const ledgerTime = async () => Number((await server.getLatestLedger()).closeTime);

async function skipTime(seconds) {
  const request = { jsonrpc: '2.0', id: 1, method: 'sandbox_advanceTime', params: { seconds } };
  const headers = { 'content-type': 'application/json' };
  await fetch(rpcUrl, { method: 'POST', headers, body: JSON.stringify(request) });
}

/** Calls a contract as the demo account `name`. The interface is fetched from the network. */
async function call(name, contractId, method, args) {
  const keypair = keypairOf(name);
  const client = await contract.Client.from({
    contractId,
    rpcUrl,
    networkPassphrase,
    allowHttp: true,
    publicKey: keypair.publicKey(),
    ...contract.basicNodeSigner(keypair, networkPassphrase),
  });
  // The SDK counts a time bound from this machine's clock, which a skip leaves behind.
  const skipped = Math.max(0, (await ledgerTime()) - Math.floor(Date.now() / 1000));
  const transaction = await client[method](args, { timeoutInSeconds: skipped + 300 });
  const { result } = transaction.isReadCall ? transaction : await transaction.signAndSend();
  return result instanceof contract.Ok || result instanceof contract.Err ? result.unwrap() : result;
}

const [admin, operator, user, rival] = ['admin', 'operator', 'user1', 'user2'].map((name) =>
  keypairOf(name).publicKey(),
);

/** Runs `flow`, and prints by how many of the token's smallest units it changed a balance. */
async function report(title, token, id, flow) {
  const balance = () => call('user1', token, 'balance', { id });
  const before = await balance();
  await flow();
  console.log(`${title}: ${(await balance()) - before}`);
}

await report('Fees left in keys by a buy and a sale', tokens.XLM, contracts.keys, async () => {
  const creator = operator;
  await call('operator', contracts.keys, 'register_creator', { creator, handle: 'stock_sdk' });
  const buy = await call('user1', contracts.keys, 'get_buy_quote', { creator });
  const order = { creator, quantity: 1, buyer: user, max_total: buy.total_amount };
  await call('user1', contracts.keys, 'buy_keys', order);
  const sale = await call('user1', contracts.keys, 'get_sell_quote', { creator, holder: user });
  const offer = { creator, quantity: 1, seller: user, min_total: sale.total_amount };
  await call('user1', contracts.keys, 'sell_keys', offer);
});

await report('Won with 60 against 40, at a 2% fee', tokens.USDC, user, async () => {
  const { markets } = contracts;
  await call('admin', markets, 'set_fee_bps', { admin, fee_bps: 200 });
  const pool_id = await call('user1', markets, 'create_pool', {
    end_time: BigInt((await ledgerTime()) + 3600),
    token: tokens.USDC,
    description: 'Will it rain?',
    metadata_url: '',
  });
  const stake = (name, args) => call(name, markets, 'place_prediction', { pool_id, ...args });
  await stake('user1', { user, amount: 60n, outcome: 1 });
  await stake('user2', { user: rival, amount: 40n, outcome: 0 });
  await skipTime(3600);
  await call('operator', markets, 'resolve_pool', { operator, pool_id, outcome: 1 });
  await call('user1', markets, 'claim_winnings', { user, pool_id });
});

let commitment_id;
await report('Committed for a day', tokens.USDC, user, async () => {
  commitment_id = await call('user1', contracts.commitments, 'create_commitment', {
    owner: user,
    amount: 500n,
    asset_address: tokens.USDC,
    rules: {
      duration_days: 1,
      max_loss_percent: 10,
      commitment_type: 'safe',
      early_exit_penalty: 5,
      min_fee_threshold: 0n,
    },
  });
});
const { status } = await call('user1', contracts.commitments, 'get_commitment', { commitment_id });
console.log(`The commitment is ${status}`);

await report('Settled', tokens.USDC, user, async () => {
  await skipTime(86_400);
  await call('user1', contracts.commitments, 'settle', { commitment_id });
});
