// A door of your own that only those who hold your keys can open.
//   node holders-door.mjs http://127.0.0.1:8000 G…creator
import { createServer } from 'node:http';
import { createChain, createSignInGate, loadConfig, read, SignInError } from 'conviction';

const [deployment, creator, port = '8100'] = process.argv.slice(2);
const chain = createChain(await loadConfig(new URL('/config.json', deployment)));
const gate = createSignInGate(chain, { sites: ['https://creator.example'] });

// ?account=G… gives a message for a wallet to sign. Add &message=…&signature=… to come in.
async function answer({ account, message, signature }) {
  if (!signature) return [200, await gate.challenge(account ?? '')];
  await gate.check({ account, message, signature });
  const keys = await read(chain, chain.keys.get_key_balance({ creator, wallet: account }));
  return keys > 0 ? [200, 'Come in.'] : [403, 'Hold a key first.'];
}

const server = createServer(async (request, response) => {
  const query = new URLSearchParams(request.url.split('?')[1]);
  const [status, text] = await answer(Object.fromEntries(query)).catch((error) =>
    error instanceof SignInError ? [401, error.message] : [503, 'Try again in a moment.'],
  );
  response
    .writeHead(status, { 'content-type': 'text/plain', 'cache-control': 'no-store' })
    .end(text);
}).listen(Number(port), '127.0.0.1', () => console.log(`Port ${server.address().port}.`));
