import { Lock, LockOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { countOf } from '#client/count-of.ts';
import { Badge } from '#ui/data/badge.tsx';
import { Skeleton } from '#ui/feedback/skeleton.tsx';
import { type PostsProps, usePosts } from '../parts/use-posts.ts';
import { POSTS_HASH } from '../paths.ts';
import { keysToOpen } from '../wording.ts';

/** One line on a creator's posts, for someone who is about to buy. */
export function PostsPerk(props: PostsProps): ReactNode {
  const { data: page, isError } = usePosts(props);
  const { search } = useLocation();
  if (!page) return isError ? 'Posts cannot be checked right now' : <Skeleton width="20ch" />;
  const { items, total } = page;
  if (items.length === 0) return 'No posts yet';
  const openCount = items.filter(({ text }) => text !== undefined).length;
  return (
    <>
      <span>
        <Link to={{ search, hash: POSTS_HASH }} replace>
          {countOf(total, 'post')}
        </Link>
        , {items.length < total && 'lately '}for {keysToOpen(items)}
      </span>
      {openCount === 0 ? (
        <Badge icon={Lock}>Locked</Badge>
      ) : (
        <Badge icon={LockOpen} tone="positive">
          {openCount < items.length ? 'Some open' : 'Open'}
        </Badge>
      )}
    </>
  );
}
