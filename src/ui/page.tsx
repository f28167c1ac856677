import { ArrowLeft } from 'lucide-react';
import { useEffect, useId, type ReactNode } from 'react';
import { Link } from 'react-router';
import { classNames } from './class-names.ts';
import { Heading, UnderHeading } from './heading.tsx';
import styles from './page.module.css';

export function useDocumentTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Conviction`;
  }, [title]);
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
  back,
  narrow,
  children,
}: PageProps): ReactNode {
  useDocumentTitle(title);
  return (
    <div className={classNames(styles.page, narrow && styles.narrow)}>
      <div className={styles.top}>
        {back && (
          <Link to={back.to} className={styles.back}>
            <ArrowLeft />
            {back.label}
          </Link>
        )}
        <div className={styles.header}>
          <div className={styles.identity}>
            {media}
            <div className={styles.titles}>
              <h1 className={styles.title}>
                <bdi>{title}</bdi>
              </h1>
              {description && <div className={styles.description}>{description}</div>}
              {meta && <div className={styles.meta}>{meta}</div>}
            </div>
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
  children: ReactNode;
}

/** A titled region of a page, without a surface of its own. */
export function Section({ title, description, actions, children }: SectionProps): ReactNode {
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
      </div>
      <UnderHeading>{children}</UnderHeading>
    </section>
  );
}
