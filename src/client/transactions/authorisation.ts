// A signature on the transaction also signs every authorisation that the simulation asked for, and
// the wallet shows none of them plainly. So each is checked against the intent first.
import { Address } from '@stellar/stellar-sdk/base';
import type {
  InvokeContractArgs,
  SorobanAuthorizationEntry,
  SorobanAuthorizedFunction,
  SorobanAuthorizedInvocation,
} from '@stellar/stellar-sdk/xdr';
import { address, i128 } from '../calls/codec.ts';
import type { Call } from '../calls/contract.ts';
import { decodeEach } from '../calls/decode-each.ts';
import { MismatchError } from '../errors/errors.ts';
import { directSpend } from './direct-spend.ts';
import type { Intent, Spend } from './intent.ts';

const TOO_MUCH = 'would take more than the amount that you entered';

function refuse(reason: string, details?: string): never {
  throw new MismatchError(`Refused before signing: this transaction ${reason}.`, { details });
}

function flatten(invocation: SorobanAuthorizedInvocation): SorobanAuthorizedFunction[] {
  return [invocation.function, ...invocation.subInvocations.flatMap(flatten)];
}

function isTheCallItself(
  { operation }: Call<unknown>,
  authorised: SorobanAuthorizedFunction,
): boolean {
  if (operation.type !== 'invokeHostFunction') return false;
  const asked = operation.invokeHostFunctionOp.hostFunction.value;
  return !(asked instanceof Uint8Array) && authorised.value.equals(asked);
}

function asTransfer({
  functionName,
  args,
}: InvokeContractArgs): { from: string; to: string; amount: bigint } | undefined {
  const [from, to, amount, ...more] = args;
  if (functionName.toString() !== 'transfer' || !from || !to || !amount || more.length > 0)
    return undefined;
  const decode = (): { from: string; to: string; amount: bigint } => ({
    from: address.decode(from),
    to: address.decode(to),
    amount: i128.decode(amount),
  });
  return decodeEach([args], decode)[0];
}

/** Throws unless `entries` stay within `intent`. Returns how much of each token they hand over. */
export function checkAuthorisations(
  signer: string,
  { call, spends }: Intent<unknown>,
  entries: SorobanAuthorizationEntry[],
): Spend[] {
  if (entries.some(({ credentials }) => credentials.type !== 'sorobanCredentialsSourceAccount')) {
    refuse('needs the signature of another account');
  }
  const functions = entries.flatMap(({ rootInvocation }) => flatten(rootInvocation));
  const callIndex = functions.findIndex((each) => isTheCallItself(call, each));
  const limitOf = (token: string, details?: string): bigint =>
    spends?.find((spend) => spend.token === token)?.maxAmount ??
    refuse('would move a token that you did not offer', details);
  const taken = new Map<string, bigint>();
  const direct = directSpend(call, signer);
  if (direct && spends && direct.amount > limitOf(direct.token)) refuse(TOO_MUCH);
  if (direct?.leavesNow) taken.set(direct.token, direct.amount);
  for (const authorised of functions.filter((_, index) => index !== callIndex)) {
    if (authorised.type !== 'sorobanAuthorizedFunctionTypeContractFn')
      refuse('would also create a contract');
    const token = Address.fromScAddress(authorised.contractFn.contractAddress).toString();
    const details = JSON.stringify(authorised.contractFn.toJson());
    const transfer = asTransfer(authorised.contractFn);
    if (transfer?.from !== signer || transfer.amount < 0n) {
      refuse('would authorise a call that you did not ask for', details);
    }
    const limit = limitOf(token, details);
    if (transfer.to !== call.target?.address) refuse('would pay someone else', details);
    const total = (taken.get(token) ?? 0n) + transfer.amount;
    if (total > limit) refuse(TOO_MUCH, details);
    taken.set(token, total);
  }
  return [...taken].map(([token, maxAmount]) => ({ token, maxAmount }));
}
