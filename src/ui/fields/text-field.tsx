import type { ComponentProps, ReactNode } from 'react';
import styles from './field.module.css';
import { Field, type FieldProps } from './field.tsx';

interface TextProps extends FieldProps {
  value: string;
  onChange: (text: string) => void;
  placeholder?: string;
  /** Shows a counter of UTF-8 bytes, which is what contracts limit, and an error past it. */
  maxBytes?: number;
}

function withByteCounter(
  field: FieldProps,
  value: string,
  maxBytes: number | undefined,
): FieldProps {
  if (maxBytes === undefined) return field;
  // Surrounding space is not sent, so it is not counted.
  const bytes = new TextEncoder().encode(value.trim()).length;
  const tooLong = `Too long: ${bytes} bytes, and the limit is ${maxBytes}.`;
  return {
    ...field,
    corner: `${bytes} / ${maxBytes} bytes`,
    error: field.error ?? (bytes > maxBytes ? tooLong : undefined),
  };
}

export interface TextFieldProps
  extends
    TextProps,
    Pick<
      ComponentProps<'input'>,
      'ref' | 'inputMode' | 'spellCheck' | 'autoCapitalize' | 'onBlur' | 'min' | 'max'
    > {
  type?: 'text' | 'date' | 'datetime-local';
  /** Inside the box, before and after the text. */
  prefix?: ReactNode;
  suffix?: ReactNode;
}

export function TextField({
  label,
  hint,
  error,
  optional,
  hideLabel,
  corner,
  value,
  onChange,
  maxBytes,
  prefix,
  suffix,
  ...native
}: TextFieldProps): ReactNode {
  const field = { label, hint, error, optional, hideLabel, corner };
  return (
    <Field {...withByteCounter(field, value, maxBytes)}>
      {(control) => (
        <div className={styles.box}>
          {prefix && <span className={styles.prefix}>{prefix}</span>}
          <input
            {...control}
            {...native}
            dir="auto"
            autoComplete="off"
            className={styles.control}
            value={value}
            onChange={(event) => onChange(event.target.value)}
          />
          {suffix && <span className={styles.suffix}>{suffix}</span>}
        </div>
      )}
    </Field>
  );
}

export function TextArea({
  value,
  onChange,
  maxBytes,
  placeholder,
  rows = 3,
  ...field
}: TextProps & { rows?: number }): ReactNode {
  return (
    <Field {...withByteCounter(field, value, maxBytes)}>
      {(control) => (
        <div className={styles.box}>
          <textarea
            {...control}
            dir="auto"
            rows={rows}
            placeholder={placeholder}
            className={styles.control}
            value={value}
            onChange={(event) => onChange(event.target.value)}
          />
        </div>
      )}
    </Field>
  );
}
