import { SorobanTransactionData } from '@stellar/stellar-sdk/xdr';
import { simulate } from '../calls/read.ts';
import { sumAmounts } from '../tokens/amounts.ts';
import { padResources } from '../transactions/fees.ts';
import type { Plan } from './deploy.ts';
import type { Step } from './steps.ts';

/** For a step that cannot be simulated before its contract exists: 2 XLM, twice the dearest. */
const STEP_ALLOWANCE = 20_000_000n;

export interface Cost {
  /** In stroops, one for each step of the plan. */
  fees: bigint[];
  total: bigint;
}

async function feeOf({ chain, admin }: Plan, { kind, call }: Step): Promise<bigint> {
  if (kind !== 'upload') return STEP_ALLOWANCE;
  const { transactionData } = await simulate(chain, call, admin);
  return padResources(SorobanTransactionData.fromXdr(transactionData, 'base64')).data.resourceFee;
}

/** The most that a plan should cost. Nearly all of it is rent for code, which is simulated. */
export async function estimateCost(plan: Plan): Promise<Cost> {
  const fees: bigint[] = [];
  for (const step of plan.steps) fees.push(await feeOf(plan, step));
  return { fees, total: sumAmounts(fees) };
}
