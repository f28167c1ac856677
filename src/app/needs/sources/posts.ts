import { useQuery } from '@tanstack/react-query';
import { useChain } from '#chain/context.ts';
import { useKept } from '#chain/kept/use-kept.ts';
import { type Need, type NeedSource, statusOf } from '#chain/needs/need.ts';
import { countOf } from '#client/count-of.ts';
import { NEWS_PER_CREATOR } from '#client/posts/limits.ts';
import type { News } from '#client/posts/requests.ts';
import { creatorPath } from '#features/keys/paths.ts';
import { keysPortfolioQuery } from '#features/keys/queries.ts';
import { isNew, SEEN_POSTS } from '#features/posts/parts/seen.ts';
import { POSTS_HASH } from '#features/posts/paths.ts';
import { newsQuery } from '#features/posts/queries.ts';

interface Held {
  creator: { creator: string; handle: string };
  key_count: number;
}

/** One for each creator with posts that the holding opens. `unseen` is newest first. */
export function postNeeds(holdings: Held[], unseen: News[]): Need[] {
  return holdings.flatMap(({ creator: { creator, handle }, key_count }): Need[] => {
    const theirs = unseen.filter((post) => post.creator === creator);
    const readable = theirs.filter(({ minKeys }) => minKeys <= key_count);
    const [newest] = readable;
    if (!newest) return [];
    const count = countOf(readable.length, 'new post');
    return [
      {
        id: `post:${newest.id}`,
        urgency: 'notice',
        title: theirs.length < NEWS_PER_CREATOR ? count : `At least ${count}`,
        subject: `From @${handle}, for holders`,
        action: { label: 'Read', to: creatorPath(handle) + POSTS_HASH },
      },
    ];
  });
}

export const usePostNeeds: NeedSource = (account = '', now) => {
  const chain = useChain();
  const about = 'new posts';
  const isWanted = account !== '' && chain.config.postsUrl !== undefined;
  const portfolio = useQuery({ ...keysPortfolioQuery(chain, account), enabled: isWanted });
  const held = (portfolio.data?.holdings ?? []).filter(
    ({ creator }) => creator.creator !== account,
  );
  const creators = held.map(({ creator }) => creator.creator).sort();
  const news = useQuery({ ...newsQuery(chain, creators), enabled: isWanted });
  const [seen] = useKept(SEEN_POSTS, account);
  if (!isWanted) return { about, status: 'complete', needs: [] };
  const unseen = (news.data ?? []).filter((post) => isNew(post, seen, now));
  return { about, status: statusOf(portfolio, news), needs: postNeeds(held, unseen) };
};
