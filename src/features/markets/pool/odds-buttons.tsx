import type { ReactNode } from 'react';
import type { Pool } from '#client/generated/markets.ts';
import { outcomeName } from '#client/markets/lifecycle.ts';
import { stakeOn } from '#client/markets/payouts.ts';
import { Tiles } from '#ui/fields/choices.tsx';
import { UserText } from '#ui/text/text.tsx';
import { formatMultiple, formatShare, hasOdds, outcomeOrder } from '../wording.ts';
import styles from './odds-buttons.module.css';

function Odds({ pool, outcome }: { pool: Pool; outcome: number }): ReactNode {
  if (stakeOn(pool, outcome) === 0n) return <span className={styles.odds}>No stakes yet</span>;
  if (!hasOdds(pool)) return <span className={styles.odds}>All stakes so far</span>;
  return (
    <span className={styles.odds}>
      <strong>{formatShare(pool, outcome)}</strong> pays {formatMultiple(pool, outcome)}
    </span>
  );
}

interface OddsButtonsProps {
  pool: Pool;
  value: number | undefined;
  onChange: (outcome: number) => void;
}

/** An open pool's one list of its outcomes. */
export function OddsButtons({ pool, ...choice }: OddsButtonsProps): ReactNode {
  return (
    <Tiles
      label="Outcome"
      hideLabel
      options={outcomeOrder(pool).map((value) => ({
        value,
        label: <UserText>{outcomeName(pool, value)}</UserText>,
        detail: <Odds pool={pool} outcome={value} />,
      }))}
      {...choice}
    />
  );
}
