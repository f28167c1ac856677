// Some published error numbers stand for several causes, which the function called tells apart.
import type { Target } from '../calls/contract.ts';
import type { ContractErrorOrigin } from './errors.ts';

const NOT_THE_OWNER = 'Only the owner of a commitment can close it this way.';
const NOT_AN_ALLOCATOR = 'Only an allocator can move a commitment’s funds to and from vaults.';

/** By contract, function and error. */
const sentences: Record<string, string> = {
  'commitments allocate Unauthorized': NOT_AN_ALLOCATOR,
  'commitments deallocate Unauthorized': NOT_AN_ALLOCATOR,
  'commitments early_exit Unauthorized': NOT_THE_OWNER,
  'commitments close_without_vaults Unauthorized': NOT_THE_OWNER,
  'commitments exit_without_penalty Unauthorized': NOT_THE_OWNER,
};

/** By contract and error, or by contract, function and error: what a call made too soon gets. */
const tooEarly = new Set([
  'access UpgradeTooEarly',
  'commitments NotExpired',
  'commitments PenaltyApplies',
  'markets ResolutionError',
  'markets OracleError',
  'markets cancel_pool Unauthorized',
  'oracle AlreadyPosted',
  'oracle PeriodNotOpen',
]);

/** Whether the passing of time alone may lift this refusal. */
export function mayBeTooEarly({ contract, variant }: ContractErrorOrigin, method = ''): boolean {
  return tooEarly.has(`${contract} ${variant}`) || tooEarly.has(`${contract} ${method} ${variant}`);
}

/** A more exact sentence than the error's own, where there is one. */
export function sentenceByMethod(
  { spec, method }: Target,
  variant: string | undefined,
): string | undefined {
  return sentences[`${spec.name} ${method} ${variant}`];
}
