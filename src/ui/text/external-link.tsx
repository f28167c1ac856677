import { ArrowUpRight } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './external-link.module.css';
import { safeHref } from './safe-href.ts';
import { UserText, VisuallyHidden } from './text.tsx';

interface ExternalLinkProps {
  href: string;
  /** Leave out for a link that a user wrote, so that the reader sees where it leads. */
  children?: ReactNode;
}

/** A link for `https:` and `ipfs:`, plain text for anything else. Nothing is loaded from it. */
export function ExternalLink({ href, children }: ExternalLinkProps): ReactNode {
  const target = safeHref(href);
  if (target === undefined) return children ?? <UserText>{href}</UserText>;
  return (
    <a href={target} target="_blank" rel="noopener noreferrer nofollow" className={styles.link}>
      {children ?? <UserText>{target}</UserText>}
      <ArrowUpRight />
      <VisuallyHidden> (opens in a new tab)</VisuallyHidden>
    </a>
  );
}
