// Calls every read that a release had, with arguments that reach everything in its recording.
import { Address } from '@stellar/stellar-sdk/base';
import { HostFunction, InvokeContractArgs, type ScVal } from '@stellar/stellar-sdk/xdr';
import { contractName } from '#client/access/contracts.ts';
import { hostCall } from '#client/calls/contract.ts';
import { ContractError } from '#client/errors/errors.ts';
import type { Commitment } from '#client/generated/commitments.ts';
import type { World } from '#testing/world.ts';
import type { OldCaller } from './old-caller.ts';

const READS = /^((get|query|find|is|has)_|(base|assets|decimals|resolution|lastprice|prices?)$)/;

export class Refusal {
  readonly code: number;

  constructor(code: number) {
    this.code = code;
  }
}

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);
const tags = (...names: string[]): { tag: string }[] => names.map((tag) => ({ tag }));

export async function readCommitments(world: World): Promise<Commitment[]> {
  const pages = await Promise.all(
    Object.values(world.accounts).map(({ address: owner }) =>
      world.read(world.chain.commitments.get_owner_commitments({ owner, cursor: 0, limit: 50 })),
    ),
  );
  return pages.flatMap(({ items }) => items);
}

/** The values to try, by the name of a parameter. */
async function samples(world: World): Promise<Record<string, unknown[]>> {
  const { user1, user2, user3, allocator } = world.accounts;
  const users = [user1, user2, user3, allocator].map(({ address }) => address);
  const [holders, creators] = [users.filter((each) => each !== user2.address), users.slice(0, 3)];
  const pools = upTo(await world.read(world.chain.markets.get_pool_count())).map(BigInt);
  const commitments = (await readCommitments(world)).map(({ commitment_id }) => commitment_id);
  const tokens = Object.values(world.tokens);
  const now = await world.now();
  const byNames = {
    'user owner recipient': users,
    'wallet holder': holders,
    creator: creators,
    'pool_id market_id': pools,
    pool_ids: [pools],
    commitment_id: commitments,
    commitment_ids: [commitments],
    'token asset_address': tokens,
    tokens: [tokens],
    contract: [world.chain.keys.address],
    role: upTo(6),
    'cursor offset from_ts': [0],
    'limit records': [50],
    'quantity min_bets': [2],
    to_ts: [now + 10n ** 8n],
    timestamp: [now],
    epoch_nr: [1, 3],
    asset: [{ tag: 'Other', values: ['BTC'] }],
    handle: ['lighthouse', 'nobody'],
    category: ['sport', 'music', 'prices'],
    tags: [['final']],
    status: tags('Active', 'Ended', 'Disputed', 'Resolved', 'Cancelled', 'Closed'),
    tasks: [tags('Resolve', 'ReadPrice', 'Finalize', 'Decide')],
  };
  return Object.fromEntries(
    Object.entries(byNames).flatMap(([names, all]) => names.split(' ').map((name) => [name, all])),
  );
}

function combinations(names: string[], values: Record<string, unknown[]>): object[] {
  return names.reduce<object[]>(
    (partial, name) => {
      const choices = values[name];
      if (!choices) throw new Error(`There is no sample for the parameter ${name}.`);
      return partial.flatMap((args) => choices.map((choice) => ({ ...args, [name]: choice })));
    },
    [{}],
  );
}

async function ask(caller: OldCaller, address: string, method: string, args: ScVal[]) {
  const contractAddress = Address.fromString(address).toScAddress();
  const invocation = new InvokeContractArgs({ contractAddress, functionName: method, args });
  const call = hostCall(HostFunction.hostFunctionTypeInvokeContract(invocation), (value) =>
    caller.decode(address, method, value),
  );
  try {
    const answer = await caller.world.read(call);
    // The wallet's own balance has paid network fees, which a release may change.
    return method === 'query_user_balance'
      ? { ...(answer as object), available_balance: 0n }
      : answer;
  } catch (error) {
    if (error instanceof ContractError) return new Refusal(error.code);
    throw error;
  }
}

/** Each answer or refusal, by its call: of the contract named, or of all. */
export async function readEverything(
  caller: OldCaller,
  only?: string,
): Promise<Record<string, unknown>> {
  const values = await samples(caller.world);
  const answers: Record<string, unknown> = {};
  for (const [address, spec] of caller.specs) {
    const contract = contractName(caller.world.config, address);
    if (only && contract !== only) continue;
    for (const { name, inputs } of spec.funcs().filter((each) => READS.test(String(each.name)))) {
      const method = String(name);
      const parameters = inputs.map((input) => String(input.name));
      for (const [index, args] of combinations(parameters, values).entries()) {
        const title = `${contract}.${method} #${index}`;
        answers[title] = await ask(caller, address, method, spec.funcArgsToScVals(method, args));
      }
    }
  }
  return answers;
}
