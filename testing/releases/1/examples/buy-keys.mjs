// Buys two keys of the first creator on a sandbox.
//   node buy-keys.mjs http://127.0.0.1:8000
import {
  createChain,
  execute,
  formatTokenAmount,
  keypairSigner,
  loadConfig,
  read,
  readToken,
} from 'conviction';

const site = process.argv[2] ?? 'http://127.0.0.1:8000';
const chain = createChain(await loadConfig(new URL('/config.json', site)));
const signer = keypairSigner(chain.config.demoAccounts?.user1 ?? '');
const xlm = await readToken(chain, chain.nativeToken);

const [first] = (await read(chain, chain.keys.get_creators({ cursor: 0, limit: 1 }))).items;
if (!first) throw new Error('There are no creators yet.');
const order = { creator: first.creator, quantity: 2 };
const quote = await read(chain, chain.keys.get_buy_quote_for(order));

const { result } = await execute(chain, signer, {
  title: `Buy 2 keys of @${first.handle}`,
  call: chain.keys.buy_keys({ ...order, buyer: signer.address, max_total: quote.total_amount }),
  // Nothing is signed that could take more than this.
  spends: [{ token: xlm.address, maxAmount: quote.total_amount }],
});
console.log(`Bought 2 keys of @${first.handle} for ${formatTokenAmount(result.total_amount, xlm)}`);
