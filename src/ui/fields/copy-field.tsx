import type { ReactNode } from 'react';
import { CopyButton } from '../controls/copy-button.tsx';
import styles from './field.module.css';
import { Field } from './field.tsx';

/** Long text that is there to be copied. It can be selected where the clipboard is refused. */
export function CopyField({
  label,
  hint,
  value,
}: {
  label: string;
  hint: string;
  value: string;
}): ReactNode {
  return (
    <Field label={label} hint={hint}>
      {(control) => (
        <div className={styles.box}>
          <input
            {...control}
            readOnly
            className={styles.control}
            value={value}
            onFocus={({ target }) => target.select()}
          />
          <span className={styles.suffix}>
            <CopyButton text={value} label={`Copy ${label.toLowerCase()}`} />
          </span>
        </div>
      )}
    </Field>
  );
}
