import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { Button } from './button.tsx';
import styles from './pager.module.css';

interface PagerProps {
  /** What is paged, such as "Pools". */
  label: string;
  /** Counted from 1. */
  page: number;
  /** `isCorrection` is set when the page asked for was past the end. */
  onPage: (page: number, isCorrection?: boolean) => void;
  /** Give this where the total is known, and `hasNext` where it is not. */
  pageCount?: number;
  hasNext?: boolean;
}

/**
 * One page replaces another, so memory stays level however far someone reads. Render it
 * under an empty page too: it turns one that is past the end to the last.
 */
export function Pager({
  label,
  page,
  onPage,
  pageCount,
  hasNext = page < (pageCount ?? 0),
}: PagerProps): ReactNode {
  const nav = useRef<HTMLElement>(null);
  const last = pageCount === undefined ? page : Math.max(pageCount, 1);
  useEffect(() => {
    if (page > last) onPage(last, true);
  }, [page, last, onPage]);
  if (page > last || (page <= 1 && !hasNext)) return null;
  const turnTo = (next: number): void => {
    const list = nav.current?.parentElement;
    if (list && list.getBoundingClientRect().top < 0) list.scrollIntoView();
    onPage(next);
  };
  return (
    <nav ref={nav} aria-label={`${label}: pages`} className={styles.pager}>
      <Button
        size="sm"
        icon={ChevronLeft}
        blockedBy={page <= 1 ? 'This is the first page.' : undefined}
        hideReason
        onClick={() => turnTo(page - 1)}
      >
        Previous
      </Button>
      <span aria-live="polite">
        Page {page.toLocaleString()}
        {pageCount !== undefined && ` of ${pageCount.toLocaleString()}`}
      </span>
      <Button
        size="sm"
        blockedBy={hasNext ? undefined : 'This is the last page.'}
        hideReason
        onClick={() => turnTo(page + 1)}
      >
        Next
        <ChevronRight />
      </Button>
    </nav>
  );
}
