// A contract can be paid, but moves a payment on only if its code does. Ours and tokens do not.
import { argumentsOf, type Call } from '../calls/contract.ts';
import { address } from '../calls/codec.ts';
import type { Config } from '../config.ts';
import { ClientError, RpcError } from '../errors/errors.ts';
import { readAccount } from '../ledger/accounts.ts';
import { readInstance } from '../ledger/instances.ts';
import type { Network } from '../rpc/network.ts';
import { readToken } from '../tokens/tokens.ts';

type Deployment = Network & { config?: Config };

/** Our functions that name who will be paid later, each in its second argument. */
const NAMES_A_PAYEE = new Set([
  'set_treasury',
  'set_treasury_address',
  'set_protocol_fee_recipient',
  'set_creator_fee_recipient',
]);

function payeeOf(call: Call<unknown>): string | undefined {
  const method = call.target?.method ?? '';
  if (!NAMES_A_PAYEE.has(method) && method !== 'donate') return undefined;
  const [, second] = argumentsOf(call);
  const payee = second?.type === 'scvAddress' ? address.decode(second) : undefined;
  // Tips wait in the contract, so an account has time to be made.
  return method === 'donate' && payee?.startsWith('G') ? undefined : payee;
}

function refuse(what: string): never {
  throw new ClientError(
    `That address is ${what}, so whatever is paid to it would be lost. Use an account (G…) or a smart wallet.`,
  );
}

async function checkContract(network: Deployment, payee: string): Promise<string | undefined> {
  const own = network.specs.get(payee)?.name;
  if (own !== undefined && own !== 'token') refuse(`this site’s ${own} contract`);
  if (Object.values(network.config?.vaults ?? {}).includes(payee)) refuse('a vault');
  const instance = await readInstance(network, payee);
  const token = await readToken(network, payee).catch((error: unknown) => {
    if (error instanceof RpcError) throw error;
  });
  if (token ?? own)
    refuse(token ? `the contract of the token ${token.symbol}` : 'a token’s contract');
  if (!instance)
    return 'There is no contract at that address. Unless one is made there, what it is paid is lost.';
  if (
    [...network.specs.values()].some(({ wasmHash }) => wasmHash && wasmHash === instance.wasmHash)
  ) {
    refuse('a contract of another deployment of this site');
  }
  return 'That address is a contract. Unless it can pay tokens out, as a smart wallet can, what it is paid is lost.';
}

async function checkAccount(network: Deployment, payee: string): Promise<string | undefined> {
  if ((await readAccount(network, payee)).account) return undefined;
  return 'That account does not exist on this network. Check the address: nobody may hold its key.';
}

/** Throws if money paid to `payee` would be lost. Otherwise gives a reason to think again, if any. */
export function checkPayee(network: Deployment, payee: string): Promise<string | undefined> {
  return payee.startsWith('G') ? checkAccount(network, payee) : checkContract(network, payee);
}

/** The same, for the payee that `call` sets, if it sets one. */
export async function checkPayeeOf(
  network: Deployment,
  call: Call<unknown>,
): Promise<string | undefined> {
  const payee = payeeOf(call);
  return payee === undefined ? undefined : checkPayee(network, payee);
}
