import { useId, type ReactNode } from 'react';
import { classNames } from '../styles/class-names.ts';
import textStyles from '../text/text.module.css';
import styles from './field.module.css';

export interface FieldProps {
  label: string;
  hint?: ReactNode;
  /** What is wrong with the value. It takes the hint's place. */
  error?: string;
  optional?: boolean;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  /** Small text across from the label, such as a balance. */
  corner?: ReactNode;
}

interface ControlProps {
  id: string;
  'aria-describedby': string;
  'aria-invalid': boolean;
}

interface FrameProps extends FieldProps {
  children: (control: ControlProps) => ReactNode;
}

/** The label, hint and error around a control, tied to it for screen readers. */
export function Field({
  label,
  hint,
  error,
  optional,
  hideLabel,
  corner,
  children,
}: FrameProps): ReactNode {
  const id = useId();
  const messageId = `${id}-message`;
  return (
    <div
      className={styles.field}
      data-field={label}
      data-invalid={error !== undefined || undefined}
    >
      <div className={hideLabel ? textStyles.visuallyHidden : styles.top}>
        <label htmlFor={id} className={styles.label}>
          {label}
        </label>
        {optional && <span className={styles.optional}>optional</span>}
        {corner && <span className={styles.corner}>{corner}</span>}
      </div>
      {children({ id, 'aria-describedby': messageId, 'aria-invalid': error !== undefined })}
      <FieldMessage id={messageId} hint={hint} error={error} />
    </div>
  );
}

export function FieldMessage({
  id,
  hint,
  error,
}: { id: string } & Pick<FieldProps, 'hint' | 'error'>): ReactNode {
  return (
    <div
      id={id}
      aria-live="polite"
      className={classNames(styles.message, error !== undefined && styles.error)}
    >
      {error ?? hint}
    </div>
  );
}
