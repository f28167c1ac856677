import { CloudOff, Inbox, RotateCw, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../controls/button.tsx';
import styles from './states.module.css';

interface EmptyStateProps {
  title: string;
  icon?: LucideIcon;
  /** The way forward, usually one button. */
  action?: ReactNode;
  children?: ReactNode;
}

export function EmptyState({
  title,
  icon: Icon = Inbox,
  action,
  children,
}: EmptyStateProps): ReactNode {
  return (
    <div className={styles.state}>
      <span className={styles.icon} data-tone="accent">
        <Icon />
      </span>
      <p className={styles.title}>{title}</p>
      {children && <div className={styles.explanation}>{children}</div>}
      {action && <div className={styles.action}>{action}</div>}
    </div>
  );
}

interface ErrorStateProps {
  title?: string;
  onRetry?: () => void;
  /** What went wrong, in a sentence. */
  children: ReactNode;
}

export function ErrorState({
  title = 'This could not be loaded',
  onRetry,
  children,
}: ErrorStateProps): ReactNode {
  return (
    <div role="alert" className={styles.state}>
      <span className={styles.icon} data-tone="danger">
        <CloudOff />
      </span>
      <p className={styles.title}>{title}</p>
      <div className={styles.explanation}>{children}</div>
      {onRetry && (
        <div className={styles.action}>
          <Button size="sm" icon={RotateCw} onClick={onRetry}>
            Try again
          </Button>
        </div>
      )}
    </div>
  );
}
