import { ArrowLeft, ArrowRight } from 'lucide-react';
import { useEffect, useId, useRef, type ReactNode, type RefObject } from 'react';
import { Link } from 'react-router';
import { classNames } from '../styles/class-names.ts';
import { Heading, UnderHeading } from '../text/heading.tsx';
import styles from './page.module.css';

/** Names the browser tab, and gives the ref for the page's `h1`, which needs `tabIndex={-1}`. */
export function usePageTitle(title: string): RefObject<HTMLHeadingElement | null> {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    document.title = `${title} · Conviction`;
    // After a navigation, focus waits on `main` until there is a heading to announce.
    if (document.activeElement?.tagName === 'MAIN') heading.current?.focus({ preventScroll: true });
  }, [title]);
  return heading;
}

interface PageProps {
  /** The heading and the browser tab's title. Safe for text that users wrote. */
  title: string;
  description?: ReactNode;
  /** Shown before the title, such as an avatar. */
  media?: ReactNode;
  /** Badges and small facts under the title. */
  meta?: ReactNode;
  actions?: ReactNode;
  /** Compact buttons, such as Share and Watch. They take no line of their own. */
  tools?: ReactNode;
  back?: { to: string; label: string };
  /** A single reading column, for a page that is one form or message. */
  narrow?: boolean;
  children?: ReactNode;
}

export function Page({
  title,
  description,
  media,
  meta,
  actions,
  tools,
  back,
  narrow,
  children,
}: PageProps): ReactNode {
  const heading = usePageTitle(title);
  const toolRow = tools && <div className={styles.tools}>{tools}</div>;
  return (
    <div className={classNames(styles.page, narrow && styles.narrow)}>
      <div className={styles.top}>
        {back && (
          <div className={styles.above}>
            <Link to={back.to} className={styles.back}>
              <ArrowLeft />
              {back.label}
            </Link>
            {toolRow}
          </div>
        )}
        <div className={styles.header}>
          <div className={styles.titles}>
            <div className={styles.identity}>
              {media}
              <h1 ref={heading} tabIndex={-1} className={styles.title}>
                <bdi>{title}</bdi>
              </h1>
              {!back && toolRow}
            </div>
            {description && <div className={styles.description}>{description}</div>}
            {meta && <div className={styles.meta}>{meta}</div>}
          </div>
          {actions && <div className={styles.actions}>{actions}</div>}
        </div>
      </div>
      {children}
    </div>
  );
}

interface SectionProps {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
  /** Where the whole list is, for a section that shows part of one. */
  more?: { to: string; label: string };
  children: ReactNode;
}

/** A titled region of a page, without a surface of its own. */
export function Section({ title, description, actions, more, children }: SectionProps): ReactNode {
  const titleId = useId();
  return (
    <section aria-labelledby={titleId} className={styles.section}>
      <div className={styles.header}>
        <div className={styles.sectionTitles}>
          <Heading id={titleId} className={styles.sectionTitle}>
            {title}
          </Heading>
          {description && <div className={styles.sectionDescription}>{description}</div>}
        </div>
        {actions && <div className={styles.actions}>{actions}</div>}
        {more && (
          <Link to={more.to} className={styles.more}>
            {more.label}
            <ArrowRight />
          </Link>
        )}
      </div>
      <UnderHeading>{children}</UnderHeading>
    </section>
  );
}
