import type { ReactNode } from 'react';
import { classNames } from '../styles/class-names.ts';
import type { Tone } from '../styles/tone.ts';
import styles from './text.module.css';

interface TextProps {
  as?: 'p' | 'span' | 'div';
  size?: 'xs' | 'sm' | 'md' | 'lg' | 'xl';
  tone?: Tone | 'muted';
  strong?: boolean;
  children: ReactNode;
}

export function Text({ as: Tag = 'p', size, tone, strong, children }: TextProps): ReactNode {
  return (
    <Tag
      className={classNames(size && styles[size], tone && styles.toned, strong && styles.strong)}
      data-tone={tone === 'muted' ? 'neutral' : tone}
    >
      {children}
    </Tag>
  );
}

interface UserTextProps {
  /** Cuts the text off after this many lines. */
  lines?: number;
  children: string;
}

/** Text that someone else wrote: its direction and length cannot disturb what is around it. */
export function UserText({ lines, children }: UserTextProps): ReactNode {
  return (
    <bdi
      className={classNames(styles.userText, lines !== undefined && styles.clamped)}
      style={{ WebkitLineClamp: lines }}
    >
      {children}
    </bdi>
  );
}

/** A hash, id or address; with `block`, several lines of diagnostics. */
export function Code({ block, children }: { block?: boolean; children: ReactNode }): ReactNode {
  return (
    <code translate="no" className={classNames(styles.code, block && styles.block)}>
      {children}
    </code>
  );
}

export function BulletList({ items }: { items: readonly ReactNode[] }): ReactNode {
  return (
    <ul className={styles.bullets}>
      {items.map((item, index) => (
        <li key={index}>{item}</li>
      ))}
    </ul>
  );
}

export function VisuallyHidden({ children }: { children: ReactNode }): ReactNode {
  return <span className={styles.visuallyHidden}>{children}</span>;
}
