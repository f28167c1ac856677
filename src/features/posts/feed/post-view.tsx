import { KeyRound, Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { countOf } from '#client/count-of.ts';
import type { Post } from '#client/posts/requests.ts';
import { Badge } from '#ui/data/badge.tsx';
import { Row } from '#ui/layout/layout.tsx';
import { ExternalLink } from '#ui/text/external-link.tsx';
import { Text } from '#ui/text/text.tsx';
import { Time } from '#ui/text/time.tsx';
import styles from './post-view.module.css';
import { splitLinks } from './split-links.ts';

interface PostViewProps {
  post: Post;
  /** Why it has no text, if it has none. */
  lock?: string;
  actions?: ReactNode;
  /** Takes the place of the text. */
  editor?: ReactNode;
}

function Body({ post: { text }, lock }: PostViewProps): ReactNode {
  if (text === undefined) {
    return (
      <p className={styles.lock}>
        <Lock />
        <span>{lock}</span>
      </p>
    );
  }
  return (
    <p dir="auto" className={styles.text}>
      {splitLinks(text).map((piece, place) =>
        place % 2 === 1 ? <ExternalLink key={place} href={piece} /> : piece,
      )}
    </p>
  );
}

export function PostView({ post, lock, actions, editor }: PostViewProps): ReactNode {
  return (
    <article className={styles.post}>
      <Row justify="between" gap={2}>
        <Row gap={2}>
          <Text as="span" size="sm" tone="muted">
            <Time at={post.createdAt} />
            {post.editedAt !== undefined && ', edited'}
          </Text>
          {post.minKeys > 1 && <Badge icon={KeyRound}>{countOf(post.minKeys, 'key')}</Badge>}
        </Row>
        {actions}
      </Row>
      {editor ?? <Body post={post} lock={lock} />}
    </article>
  );
}
