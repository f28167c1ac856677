import { useId, type CSSProperties, type ReactNode } from 'react';
import { classNames } from '../styles/class-names.ts';
import { seriesStyle } from '../styles/tone.ts';
import textStyles from '../text/text.module.css';
import styles from './choices.module.css';
import fieldStyles from './field.module.css';
import { FieldMessage, type FieldProps } from './field.tsx';

type GroupProps = Pick<FieldProps, 'label' | 'hint' | 'error' | 'hideLabel'>;

function Group({
  label,
  hint,
  error,
  hideLabel,
  children,
}: GroupProps & { children: ReactNode }): ReactNode {
  const messageId = useId();
  return (
    <fieldset className={fieldStyles.field} aria-describedby={messageId} data-field={label}>
      <legend
        className={
          hideLabel ? textStyles.visuallyHidden : classNames(fieldStyles.top, fieldStyles.label)
        }
      >
        {label}
      </legend>
      {children}
      <FieldMessage id={messageId} hint={hint} error={error} />
    </fieldset>
  );
}

interface RadioProps {
  name: string;
  checked: boolean;
  onChange: () => void;
  className: string | undefined;
  style?: CSSProperties;
  children: ReactNode;
}

function Radio({ className, style, children, ...input }: RadioProps): ReactNode {
  return (
    <label data-checked={input.checked || undefined} className={className} style={style}>
      <input type="radio" {...input} />
      {children}
    </label>
  );
}

interface ChoiceProps<Value, Extra = unknown> extends GroupProps {
  options: readonly ({ value: Value; label: ReactNode } & Extra)[];
  value: Value | undefined;
  onChange: (value: Value) => void;
}

/** A few short choices side by side. */
export function Segmented<Value extends string | number>({
  options,
  value,
  onChange,
  ...group
}: ChoiceProps<Value>): ReactNode {
  const name = useId();
  return (
    <Group {...group}>
      <div className={styles.segments}>
        {options.map((option) => (
          <Radio
            key={option.value}
            name={name}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
            className={styles.segment}
          >
            {option.label}
          </Radio>
        ))}
      </div>
    </Group>
  );
}

interface RadioCardsProps<Value> extends ChoiceProps<
  Value,
  { description?: ReactNode; detail?: ReactNode }
> {
  /** Sets the cards side by side where there is room. */
  horizontal?: boolean;
}

/** Choices that need a `description` beneath, or a figure as `detail` across from the label. */
export function RadioCards<Value extends string | number>({
  options,
  value,
  onChange,
  horizontal,
  ...group
}: RadioCardsProps<Value>): ReactNode {
  const name = useId();
  return (
    <Group {...group}>
      <div className={classNames(styles.cards, horizontal && styles.horizontal)}>
        {options.map((option) => (
          <Radio
            key={option.value}
            name={name}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
            className={classNames(styles.option, styles.card)}
          >
            <span className={styles.label}>{option.label}</span>
            {option.detail && <span className={styles.detail}>{option.detail}</span>}
            {option.description && <span className={styles.description}>{option.description}</span>}
          </Radio>
        ))}
      </div>
    </Group>
  );
}

/** Large choices in their series colours, the nth option in the nth colour, as in bars and charts. */
export function Tiles<Value extends string | number>({
  options,
  value,
  onChange,
  ...group
}: ChoiceProps<Value, { detail?: ReactNode }>): ReactNode {
  const name = useId();
  return (
    <Group {...group}>
      <div className={classNames(styles.tiles, options.length === 2 && styles.pair)}>
        {options.map((option, index) => (
          <Radio
            key={option.value}
            name={name}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
            className={styles.tile}
            style={seriesStyle(index)}
          >
            <span className={styles.tileLabel}>{option.label}</span>{' '}
            {option.detail && <span className={styles.detail}>{option.detail}</span>}
          </Radio>
        ))}
      </div>
    </Group>
  );
}

interface CheckboxProps {
  label: ReactNode;
  hint?: ReactNode;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function Checkbox({ label, hint, checked, onChange }: CheckboxProps): ReactNode {
  return (
    <label className={styles.option} data-field="checkbox">
      <input
        type="checkbox"
        checked={checked}
        onChange={(event) => onChange(event.target.checked)}
      />
      <span className={styles.label}>{label}</span>
      {hint && <span className={styles.description}>{hint}</span>}
    </label>
  );
}
