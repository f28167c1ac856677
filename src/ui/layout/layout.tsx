import type { CSSProperties, FormEvent, ReactNode } from 'react';
import { classNames } from '../styles/class-names.ts';
import styles from './layout.module.css';

/** A step of the spacing scale: 4, 8, 12, 16, 24, 32 and 48 px. */
type Gap = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7;

function gapStyle(gap: Gap): CSSProperties {
  return { gap: gap === 0 ? 0 : `var(--space-${gap})` };
}

interface StackProps {
  gap?: Gap;
  align?: 'stretch' | 'start' | 'center' | 'end';
  children: ReactNode;
}

export function Stack({ gap = 4, align, children }: StackProps): ReactNode {
  return (
    <div className={styles.stack} style={{ ...gapStyle(gap), alignItems: align }}>
      {children}
    </div>
  );
}

/**
 * A stack of parts whose heights are unknown until they load. All load at once, but each stays
 * unseen while one above it shows a `SkeletonBlock`, so nothing is pushed down before the reader.
 */
export function TopDown({ gap = 5, children }: Omit<StackProps, 'align'>): ReactNode {
  return (
    <div className={classNames(styles.stack, styles.topDown)} style={gapStyle(gap)}>
      {children}
    </div>
  );
}

interface RowProps {
  gap?: Gap;
  align?: 'start' | 'center' | 'end' | 'baseline';
  justify?: 'start' | 'center' | 'end' | 'between';
  wrap?: boolean;
  children: ReactNode;
}

export function Row({
  gap = 3,
  align = 'center',
  justify,
  wrap = true,
  children,
}: RowProps): ReactNode {
  const style: CSSProperties = {
    ...gapStyle(gap),
    alignItems: align,
    justifyContent: justify === 'between' ? 'space-between' : justify,
    flexWrap: wrap ? 'wrap' : 'nowrap',
  };
  return (
    <div className={styles.row} style={style}>
      {children}
    </div>
  );
}

interface GridProps {
  /** The narrowest a column may get, in rem; as many columns as fit are used. */
  min?: number;
  gap?: Gap;
  /** Widens the columns to fill the row when there are few items. Suits forms, not lists. */
  stretch?: boolean;
  children: ReactNode;
}

export function Grid({ min = 18, gap = 4, stretch = false, children }: GridProps): ReactNode {
  const repeat = stretch ? 'auto-fit' : 'auto-fill';
  const gridTemplateColumns = `repeat(${repeat}, minmax(min(${min}rem, 100%), 1fr))`;
  return (
    <div className={styles.grid} style={{ ...gapStyle(gap), gridTemplateColumns }}>
      {children}
    </div>
  );
}

interface WithAsideProps {
  aside: ReactNode;
  /** Stays above the aside on a phone, where `children` come after it. */
  lead?: ReactNode;
  children?: ReactNode;
}

/** Content with a side column for the page's main action. */
export function WithAside({ aside, lead, children }: WithAsideProps): ReactNode {
  return (
    <div className={classNames(styles.withAside, lead !== undefined && styles.hasLead)}>
      {lead !== undefined && <div className={styles.column}>{lead}</div>}
      <div className={classNames(styles.column, styles.aside)}>{aside}</div>
      <div className={styles.column}>{children}</div>
    </div>
  );
}

/** A wrapping line of filters in which a search box takes the spare room. */
export function Toolbar({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.toolbar}>{children}</div>;
}

interface FormProps {
  label: string;
  onSubmit?: () => void;
  children: ReactNode;
}

export function Form({ label, onSubmit, children }: FormProps): ReactNode {
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    // React bubbles events out of portals, so a dialog's form would also submit the one behind it.
    event.stopPropagation();
    onSubmit?.();
  };
  return (
    <form
      aria-label={label}
      className={styles.stack}
      style={gapStyle(4)}
      noValidate
      onSubmit={submit}
    >
      {children}
    </form>
  );
}

export function Divider(): ReactNode {
  return <hr className={styles.divider} />;
}
