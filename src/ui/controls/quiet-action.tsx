import type { LucideIcon } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { Button, type ButtonLook, IconButton } from './button.tsx';
import styles from './quiet-action.module.css';

const NOTE_MS = 4000;

/** Words that go away by themselves. */
export function useBriefNote(): [string | undefined, (words: string) => void] {
  const [note, setNote] = useState<{ words: string }>();
  useEffect(() => {
    if (!note) return undefined;
    const timer = setTimeout(() => setNote(undefined), NOTE_MS);
    return () => clearTimeout(timer);
  }, [note]);
  return [note?.words, (words) => setNote({ words })];
}

interface QuietActionProps extends Omit<ButtonLook, 'block'> {
  icon: LucideIcon;
  label: string;
  /** The icon alone. */
  compact?: boolean;
  isPressed?: boolean;
  /** What came of it. Floats over the page, so that nothing moves. */
  note: string | undefined;
  onClick: () => void;
}

/** A button whose work is done at once, and needs no dialog. */
export function QuietAction({
  icon,
  label,
  compact,
  isPressed,
  note,
  onClick,
  variant,
  size = 'sm',
}: QuietActionProps): ReactNode {
  const shared = { icon, onClick, 'aria-pressed': isPressed };
  return (
    <span className={styles.action}>
      {compact ? (
        <IconButton label={label} {...shared} />
      ) : (
        <Button variant={variant} size={size} {...shared}>
          {label}
        </Button>
      )}
      <span aria-live="polite">{note && <span className={styles.note}>{note}</span>}</span>
    </span>
  );
}
