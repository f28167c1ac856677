import { CircleAlert, CircleCheck, Info, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Tone } from '../styles/tone.ts';
import styles from './notice.module.css';

const ICONS: Record<Tone, LucideIcon> = {
  neutral: Info,
  accent: Info,
  info: Info,
  positive: CircleCheck,
  warning: TriangleAlert,
  danger: CircleAlert,
};

interface NoticeProps {
  tone?: Tone;
  title?: ReactNode;
  icon?: LucideIcon;
  /** Buttons that deal with what the notice says. */
  action?: ReactNode;
  children?: ReactNode;
}

function Message({
  kind,
  tone = 'info',
  title,
  icon,
  action,
  children,
}: NoticeProps & { kind: 'notice' | 'banner' }): ReactNode {
  const Icon = icon ?? ICONS[tone];
  return (
    <div role={tone === 'danger' ? 'alert' : 'status'} className={styles[kind]} data-tone={tone}>
      <div className={styles.message}>
        <div className={styles.statement}>
          <Icon className={styles.icon} />
          <div className={styles.words}>
            {title && <strong className={styles.title}>{title} </strong>}
            {children}
          </div>
        </div>
        {action && <div className={styles.action}>{action}</div>}
      </div>
    </div>
  );
}

/** A message in the flow of a page. The danger tone is announced at once, the others politely. */
export function Notice(props: NoticeProps): ReactNode {
  return <Message {...props} kind="notice" />;
}

/** A message across the top of every page. */
export function Banner(props: NoticeProps): ReactNode {
  return <Message {...props} kind="banner" />;
}
