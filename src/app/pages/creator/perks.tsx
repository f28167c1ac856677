// What a creator's keys open, which belongs to other features than the keys themselves.
import { MessageSquareText, Scale } from 'lucide-react';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import type { ShownCreator } from '#client/keys/shown.ts';
import { useHolding } from '#features/keys/trade/use-holding.ts';
import { Skeleton, SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { onDemand } from '#ui/on-demand.tsx';
import { Heading } from '#ui/text/heading.tsx';
import styles from './perks.module.css';

const PoolsPerk = onDemand(
  async () => (await import('#features/markets/sections/pools-perk.tsx')).PoolsPerk,
  { loading: <Skeleton width="20ch" />, failed: () => 'Pools could not be loaded' },
);
const PostsPerk = onDemand(
  async () => (await import('#features/posts/sections/posts-perk.tsx')).PostsPerk,
  { loading: <Skeleton width="20ch" />, failed: () => 'Posts could not be loaded' },
);
const CreatorPosts = onDemand(
  async () => (await import('#features/posts/sections/creator-posts.tsx')).CreatorPosts,
  { loading: <SkeletonBlock /> },
);

export function Perks({ creator: { creator } }: { creator: ShownCreator }): ReactNode {
  const { postsUrl } = useChain().config;
  const keysHeld = useHolding(creator).data?.key_count;
  return (
    <section className={styles.perks}>
      <Heading className={styles.title}>What holders get</Heading>
      {postsUrl && (
        <p className={styles.perk}>
          <MessageSquareText />
          <PostsPerk creator={creator} keysHeld={keysHeld} />
        </p>
      )}
      <p className={styles.perk}>
        <Scale />
        <PoolsPerk creator={creator} />
      </p>
    </section>
  );
}

export function Posts({ creator: { creator } }: { creator: ShownCreator }): ReactNode {
  const { postsUrl } = useChain().config;
  const keysHeld = useHolding(creator).data?.key_count;
  return postsUrl && <CreatorPosts key={creator} creator={creator} keysHeld={keysHeld} />;
}
