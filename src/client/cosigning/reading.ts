// What an envelope from someone else asks for. Only the shape that this app builds is taken, so
// nothing can be in it that the review does not show.
import { Address, StrKey } from '@stellar/stellar-sdk/base';
import type {
  InvokeContractArgs,
  SorobanAuthorizationEntry,
  SorobanAuthorizedInvocation,
  SorobanTransactionData,
  Transaction,
} from '@stellar/stellar-sdk/xdr';
import { ownContracts } from '../access/contracts.ts';
import { type Call, hostCall } from '../calls/contract.ts';
import { decodeEach } from '../calls/decode-each.ts';
import type { Chain } from '../chain.ts';
import { formatXlm } from '../tokens/amounts.ts';
import { checkAuthorisations } from '../transactions/authorisation.ts';
import { MAX_BID } from '../transactions/bid.ts';
import type { Intent } from '../transactions/intent.ts';
import { EnvelopeError } from './links.ts';
import { type Argument, describeCall } from './wording.ts';

export interface Reading {
  account: string;
  intent: Intent<unknown>;
  args: Argument[];
  auth: SorobanAuthorizationEntry[];
  data: SorobanTransactionData;
  bid: bigint;
  validUntil: number;
}

const ANY_AMOUNT = 2n ** 127n;

function refuse(reason: string): never {
  throw new EnvelopeError(`This transaction is refused: it ${reason}.`);
}

/** Of a token, only the adding of a trustline is the app's business. */
function contractNameFor({ config }: Chain, address: string, method: string): string | undefined {
  const own = ownContracts(config).find((each) => each.address === address)?.name;
  const token = Object.entries(config.tokens).find(([, each]) => each === address)?.[0];
  return own ?? (method === 'trust' ? token : undefined);
}

function readCall(
  chain: Chain,
  invocation: InvokeContractArgs,
): Pick<Intent<unknown>, 'title' | 'notes' | 'givesAway'> &
  Pick<Call<unknown>, 'target'> & { args: Argument[] } {
  const address = Address.fromScAddress(invocation.contractAddress).toString();
  const method = invocation.functionName.toString();
  const contract = contractNameFor(chain, address, method);
  const spec = chain.specs.get(address);
  if (!contract || !spec) refuse('calls a contract that is not part of this site');
  const signature = new Map(Object.entries(spec.functions)).get(method);
  if (!signature) refuse(`calls a function that this site does not know in ${contract}`);
  // Decoding skips what it does not know, so the arguments must also encode back to the same bytes.
  const [decoded] = decodeEach([invocation.args], (given) => {
    const values = signature.decodeArgs(given);
    const again = signature.encodeArgs(values as never);
    const isExact =
      again.length === given.length && given.every((each, index) => again[index]?.equals(each));
    return isExact ? values : undefined;
  });
  if (!decoded) refuse(`has arguments that ${method} does not take`);
  return { target: { address, method, spec }, ...describeCall(chain, contract, method, decoded) };
}

function contractsIn({ function: called, subInvocations }: SorobanAuthorizedInvocation): string[] {
  const own =
    called.type === 'sorobanAuthorizedFunctionTypeContractFn'
      ? [Address.fromScAddress(called.contractFn.contractAddress).toString()]
      : [];
  return [...own, ...subInvocations.flatMap(contractsIn)];
}

/** Asks nothing of the network. Throws unless `tx` is one plain call to this deployment. */
export function readTransaction(chain: Chain, tx: Transaction): Reading {
  const { sourceAccount, cond, ext } = tx;
  const [operation, ...more] = tx.operations;
  const op =
    operation?.body.type === 'invokeHostFunction' ? operation.body.invokeHostFunctionOp : undefined;
  if (op?.hostFunction.type !== 'hostFunctionTypeInvokeContract' || more.length > 0)
    refuse('is not a single call to one of this site’s contracts');
  const { target, args, ...words } = readCall(chain, op.hostFunction.invokeContract);
  if (sourceAccount.type !== 'keyTypeEd25519' || operation?.sourceAccount)
    refuse('does not come from one plain account');
  if (tx.memo.type !== 'memoNone') refuse('has a memo');
  if (cond.type !== 'precondTime' || cond.timeBounds.minTime > 0n || cond.timeBounds.maxTime === 0n)
    refuse('has no plain time limit');
  if (ext.type !== 'sorobanData') refuse('was never simulated');
  const bid = BigInt(tx.fee) - ext.sorobanData.resourceFee;
  if (bid < 0n || ext.sorobanData.resourceFee < 0n) refuse('has a fee that does not add up');
  if (bid > MAX_BID)
    refuse(
      `bids ${formatXlm(bid)} for a place in the ledger, and the limit is ${formatXlm(MAX_BID)}`,
    );

  const account = StrKey.encodeEd25519PublicKey(sourceAccount.ed25519.toBytes());
  const call = { ...hostCall(op.hostFunction, () => undefined), target };
  // Nobody here typed an amount. The limit is what the envelope authorises, which the review shows.
  const offered = op.auth
    .flatMap(({ rootInvocation }) => contractsIn(rootInvocation))
    .map((token) => ({ token, maxAmount: ANY_AMOUNT }));
  const spends = checkAuthorisations(account, { ...words, call, spends: offered }, op.auth);
  return {
    account,
    intent: { ...words, call, spends },
    args,
    auth: op.auth,
    data: ext.sorobanData,
    bid,
    validUntil: Number(cond.timeBounds.maxTime),
  };
}
