import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { classNames } from '../styles/class-names.ts';
import { Heading, UnderHeading } from '../text/heading.tsx';
import styles from './card.module.css';

interface CardProps {
  title?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

/** A surface whose children are stacked with even spacing. */
export function Card({ title, description, actions, children }: CardProps): ReactNode {
  if (title === undefined) return <div className={styles.card}>{children}</div>;
  return (
    <section className={styles.card}>
      <div className={styles.header}>
        <div className={styles.titles}>
          <Heading className={styles.title}>{title}</Heading>
          {description && <div className={styles.description}>{description}</div>}
        </div>
        {actions && <div className={styles.actions}>{actions}</div>}
      </div>
      <UnderHeading>{children}</UnderHeading>
    </section>
  );
}

interface LinkCardProps {
  to: string;
  /** The link's text; the whole card is its target. */
  title: ReactNode;
  subtitle?: ReactNode;
  media?: ReactNode;
  /** Across from the title, such as a `Gauge`. */
  aside?: ReactNode;
  /** Badges above the title. */
  eyebrow?: ReactNode;
  /** Small facts, kept to the bottom edge so that they line up across a grid. */
  footer?: ReactNode;
  children?: ReactNode;
}

export function LinkCard({
  to,
  title,
  subtitle,
  media,
  aside,
  eyebrow,
  footer,
  children,
}: LinkCardProps): ReactNode {
  return (
    <article className={classNames(styles.card, styles.linked)}>
      {eyebrow && <div className={classNames(styles.actions, styles.eyebrow)}>{eyebrow}</div>}
      <div className={styles.identity}>
        {media}
        <div className={styles.titles}>
          <Heading className={styles.title}>
            <Link to={to} className={styles.link}>
              {title}
            </Link>
          </Heading>
          {subtitle && <div className={styles.description}>{subtitle}</div>}
        </div>
        {aside}
      </div>
      {children}
      {footer && <div className={styles.footer}>{footer}</div>}
    </article>
  );
}

/** A quiet box inside a card or dialog, for a quote or a preview. */
export function Inset({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.inset}>{children}</div>;
}
