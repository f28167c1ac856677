import { type ReactNode, useEffect, useState } from 'react';
import { useKept } from '#chain/kept/use-kept.ts';
import { QueryView } from '#chain/views/query-view.tsx';
import type { Post } from '#client/posts/requests.ts';
import { Pager } from '#ui/controls/pager.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Card } from '#ui/layout/card.tsx';
import { useLinkTarget } from '#ui/layout/use-link-target.ts';
import { onDemand } from '#ui/on-demand.tsx';
import { Text } from '#ui/text/text.tsx';
import { useAccount } from '#wallet/context.ts';
import { PostView } from '../feed/post-view.tsx';
import { SEEN_POSTS, withSeen } from '../parts/seen.ts';
import { type PostsProps, usePosts, useSignIn } from '../parts/use-posts.ts';
import { POSTS_HASH } from '../paths.ts';
import { describeLock } from '../wording.ts';

const SignInPrompt = onDemand(
  async () => (await import('../feed/sign-in-prompt.tsx')).SignInPrompt,
);
const NewPost = onDemand(async () => (await import('../feed/new-post.tsx')).NewPost, {
  loading: <SkeletonBlock height={14} />,
});
const OwnPost = onDemand(async () => (await import('../feed/own-post.tsx')).OwnPost);

function useMarkSeen(creator: string, newest: Post | undefined): void {
  const account = useAccount();
  const [, update] = useKept(SEEN_POSTS, account);
  const { id, createdAt } = newest ?? {};
  useEffect(() => {
    if (account && id !== undefined && createdAt !== undefined)
      update((all) => withSeen(all, { creator, id, createdAt }));
  }, [account, update, creator, id, createdAt]);
}

export function CreatorPosts(props: PostsProps): ReactNode {
  const { creator, keysHeld = 0 } = props;
  const account = useAccount();
  const signIn = useSignIn();
  const isOwn = account === creator;
  const author = isOwn && signIn ? { creator, token: signIn.token } : undefined;
  /** Where each page after the first begins. */
  const [cursors, setCursors] = useState<number[]>([]);
  const posts = usePosts(props, cursors.at(-1));
  const { items = [], next, total } = posts.data ?? {};
  useMarkSeen(creator, cursors.length === 0 ? items[0] : undefined);
  const top = useLinkTarget(POSTS_HASH, posts.isFetched || cursors.length > 0);

  const turnTo = (page: number): void =>
    setCursors([...cursors, ...(next === undefined ? [] : [next])].slice(0, page - 1));
  const lockOf = ({ minKeys }: Post): string =>
    describeLock(minKeys, isOwn ? Infinity : keysHeld, signIn !== undefined);

  return (
    <div ref={top}>
      <Card title="Posts for holders">
        {account && !signIn && (isOwn || items.length > 0) && (
          <SignInPrompt key={account} isOwn={isOwn} isHolder={keysHeld > 0} />
        )}
        {isOwn && <NewPost author={author} onPosted={() => setCursors([])} />}
        <QueryView query={posts}>
          {(page) =>
            page.items.map((post) =>
              author && post.text !== undefined ? (
                <OwnPost key={post.id} post={post} author={author} />
              ) : (
                <PostView key={post.id} post={post} lock={lockOf(post)} />
              ),
            )
          }
        </QueryView>
        {posts.isSuccess && items.length === 0 && (
          <Text tone="muted">{total === 0 ? 'No posts yet.' : 'No older posts.'}</Text>
        )}
        <Pager
          label="Posts"
          page={cursors.length + 1}
          hasNext={next !== undefined}
          onPage={turnTo}
        />
      </Card>
    </div>
  );
}
