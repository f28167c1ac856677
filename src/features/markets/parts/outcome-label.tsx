import type { ReactNode } from 'react';
import type { Pool } from '#client/generated/markets.ts';
import { outcomeName } from '#client/markets/lifecycle.ts';
import { seriesToken } from '#ui/styles/tone.ts';
import { UserText } from '#ui/text/text.tsx';
import { outcomeOrder } from '../wording.ts';
import styles from './outcome-label.module.css';

/** An outcome's name, with the colour that it has in the bars and the chart. */
export function OutcomeLabel({ pool, outcome }: { pool: Pool; outcome: number }): ReactNode {
  const colour = seriesToken(outcomeOrder(pool).indexOf(outcome));
  return (
    <span>
      <span className={styles.dot} style={{ background: `var(${colour})` }} />
      <UserText>{outcomeName(pool, outcome)}</UserText>
    </span>
  );
}
