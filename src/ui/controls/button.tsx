import type { LucideIcon } from 'lucide-react';
import { useId, type ComponentProps, type MouseEvent, type ReactNode } from 'react';
import { Link } from 'react-router';
import { Spinner } from '../feedback/spinner.tsx';
import { classNames } from '../styles/class-names.ts';
import styles from './button.module.css';

export interface ButtonLook {
  variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
  size?: 'sm' | 'md';
  /** Fills the width of its container. */
  block?: boolean;
  icon?: LucideIcon;
}

function lookClasses({ variant = 'secondary', size = 'md', block }: ButtonLook): string {
  return classNames(styles.button, styles[variant], styles[size], block && styles.block);
}

type NativeProps = Omit<ComponentProps<'button'>, 'disabled' | 'className' | 'style'>;

interface ButtonProps extends ButtonLook, NativeProps {
  /** Why the button cannot be used now. There is no way to disable one without saying why. */
  blockedBy?: string;
  /** Keeps the reason to a tooltip and screen readers, where the context already shows it. */
  hideReason?: boolean;
  busy?: boolean;
}

export function Button({
  variant,
  size,
  block,
  icon: Icon,
  blockedBy,
  hideReason,
  busy,
  onClick,
  children,
  ...native
}: ButtonProps): ReactNode {
  const reasonId = useId();
  const isBlocked = blockedBy !== undefined;
  const isInert = isBlocked || busy === true;
  const click = (event: MouseEvent<HTMLButtonElement>): void => {
    if (isInert) event.preventDefault();
    else onClick?.(event);
  };
  // aria-disabled, unlike disabled, keeps the button focusable, so its reason can be heard.
  return (
    <span className={classNames(styles.holder, block && styles.block)}>
      <button
        type="button"
        className={classNames(lookClasses({ variant, size, block }), isBlocked && styles.blocked)}
        aria-disabled={isInert || undefined}
        aria-describedby={isBlocked ? reasonId : undefined}
        title={hideReason ? blockedBy : undefined}
        onClick={click}
        {...native}
      >
        {busy ? <Spinner /> : Icon && <Icon />}
        {children}
      </button>
      {isBlocked && (
        <span id={reasonId} className={styles.reason} hidden={hideReason}>
          {blockedBy}
        </span>
      )}
    </span>
  );
}

interface LinkButtonProps extends ButtonLook {
  /** A route, or a place on this page such as `#keys`, which the browser then scrolls to. */
  to: string;
  onClick?: () => void;
  children: ReactNode;
}

export function LinkButton({
  to,
  onClick,
  icon: Icon,
  children,
  ...look
}: LinkButtonProps): ReactNode {
  return (
    <span className={classNames(styles.holder, look.block && styles.block)}>
      <Link
        to={to}
        reloadDocument={to.startsWith('#')}
        onClick={onClick}
        className={lookClasses(look)}
      >
        {Icon && <Icon />}
        {children}
      </Link>
    </span>
  );
}

interface IconButtonProps extends Omit<NativeProps, 'children'> {
  icon: LucideIcon;
  label: string;
  size?: 'sm' | 'md';
}

export function IconButton({
  icon: Icon,
  label,
  size = 'md',
  ...native
}: IconButtonProps): ReactNode {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      className={classNames(styles.icon, size === 'sm' && styles.smallIcon)}
      {...native}
    >
      <Icon />
    </button>
  );
}
