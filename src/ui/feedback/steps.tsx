import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { Spinner } from './spinner.tsx';
import styles from './steps.module.css';

interface StepsProps {
  label: string;
  steps: readonly string[];
  /** The index of the step under way; `steps.length` once all are done. */
  current: number;
}

export function Steps({ label, steps, current }: StepsProps): ReactNode {
  return (
    <ol aria-label={label} className={styles.steps}>
      {steps.map((step, index) => (
        <li
          key={step}
          className={styles.step}
          data-reached={index <= current}
          aria-current={index === current ? 'step' : undefined}
        >
          {index < current && <Check />}
          {index === current && <Spinner />}
          {step}
        </li>
      ))}
    </ol>
  );
}
