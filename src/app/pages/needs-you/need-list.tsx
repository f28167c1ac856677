import { CalendarClock, Gavel, HandCoins, Info, type LucideIcon } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { useLedgerTime } from '#chain/ledger-time.ts';
import type { Need, Urgency } from '#chain/needs/need.ts';
import { Button, LinkButton } from '#ui/controls/button.tsx';
import { Card } from '#ui/layout/card.tsx';
import type { Tone } from '#ui/styles/tone.ts';
import { UserText } from '#ui/text/text.tsx';
import { Countdown, Time } from '#ui/text/time.tsx';
import styles from './need-list.module.css';

const AT_FIRST = 8;

const LOOKS: Record<Urgency, [LucideIcon, Tone]> = {
  deadline: [Gavel, 'danger'],
  money: [HandCoins, 'positive'],
  notice: [Info, 'info'],
  upcoming: [CalendarClock, 'neutral'],
};

function Item({ need, now }: { need: Need; now: bigint | undefined }): ReactNode {
  const { urgency, title, subject, date, action } = need;
  const [Icon, tone] = LOOKS[urgency];
  const isUpcoming = urgency === 'upcoming';
  const about = <UserText lines={2}>{subject}</UserText>;
  return (
    <li className={styles.need} data-tone={tone}>
      <span className={styles.icon}>
        <Icon />
      </span>
      <div className={styles.words}>
        <strong>{isUpcoming ? <Link to={action.to}>{about}</Link> : title}</strong>
        <p className={styles.detail}>{isUpcoming ? title : about}</p>
        {date && (
          <p className={styles.date}>
            {date.label} in <Countdown to={date.at} now={now} ended="a moment" /> ·{' '}
            <Time at={date.at} />
          </p>
        )}
      </div>
      {!isUpcoming && (
        <LinkButton
          size="sm"
          variant={urgency === 'notice' ? 'secondary' : 'primary'}
          to={action.to}
        >
          {action.label}
        </LinkButton>
      )}
    </li>
  );
}

export function NeedList({ label, needs }: { label: string; needs: Need[] }): ReactNode {
  const now = useLedgerTime(5);
  const [isWhole, setWhole] = useState(false);
  const shown = isWhole ? needs : needs.slice(0, AT_FIRST);
  return (
    <Card>
      <ol aria-label={label} className={styles.needs}>
        {shown.map((need) => (
          <Item key={need.id} need={need} now={now} />
        ))}
      </ol>
      {needs.length > AT_FIRST && (
        <Button size="sm" variant="ghost" onClick={() => setWhole(!isWhole)}>
          {isWhole ? 'Show fewer' : `Show all ${needs.length.toLocaleString()}`}
        </Button>
      )}
    </Card>
  );
}
