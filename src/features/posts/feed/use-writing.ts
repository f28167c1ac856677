import { useMutation, type UseMutationResult, useQueryClient } from '@tanstack/react-query';
import { useChain } from '#chain/context.ts';
import type { Author } from '#client/posts/requests.ts';
import { POSTS_KEY, rethrowSignedOut } from '../queries.ts';

/** A change to the author's posts. It ends once the list shows it. */
export function useWriting<Change extends { author: Author }>(
  write: (change: Change) => Promise<unknown>,
  onWritten?: (change: Change) => void,
): UseMutationResult<unknown, Error, Change> {
  const chain = useChain();
  const queryClient = useQueryClient();
  return useMutation({
    async mutationFn(change: Change) {
      await write(change).catch((error: unknown) =>
        rethrowSignedOut(chain, change.author.token, error),
      );
      await queryClient.invalidateQueries({ queryKey: POSTS_KEY });
    },
    onSuccess: (_, change) => onWritten?.(change),
  });
}
