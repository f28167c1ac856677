// Some published error numbers stand for several causes, which the function called tells apart.
import type { Target } from '../calls/contract.ts';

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

/** A more exact sentence than the error's own, where there is one. */
export function sentenceByMethod(
  { spec, method }: Target,
  variant: string | undefined,
): string | undefined {
  return sentences[`${spec.name} ${method} ${variant}`];
}
