import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useChain } from '#chain/context.ts';
import { useKept } from '#chain/kept/use-kept.ts';
import type { Post, PostPage } from '#client/posts/requests.ts';
import { useAccount, useSession } from '#wallet/context.ts';
import { SIGN_INS, type SignIn } from '#wallet/sign-ins.ts';
import { postsQuery } from '../queries.ts';

export interface PostsProps {
  /** Their address. */
  creator: string;
  /** The connected account's, by the ledger. Undefined while that is not known. */
  keysHeld: number | undefined;
}

/** The connected account's. Typing an address is not enough to take up one that was left here. */
export function useSignIn(): SignIn | undefined {
  const { signer } = useSession();
  const [all] = useKept(SIGN_INS);
  return signer?.signMessage && all.find(({ account }) => account === signer.address);
}

/** A page of posts as the connected account may see it. */
export function usePosts(
  { creator, keysHeld }: PostsProps,
  before?: number,
): UseQueryResult<PostPage> {
  const account = useAccount();
  // The service decides. This only shuts the last answer at once after a sale, even if it is down.
  const shutIfSold = (post: Post): Post =>
    account === creator || post.minKeys <= (keysHeld ?? Infinity)
      ? post
      : { ...post, text: undefined, editedAt: undefined };
  return useQuery({
    ...postsQuery(useChain(), creator, useSignIn(), before),
    enabled: useSession().kind !== 'restoring',
    select: (page) => ({ ...page, items: page.items.map(shutIfSold) }),
  });
}
