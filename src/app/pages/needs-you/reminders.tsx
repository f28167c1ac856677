import { Bell, BellOff, CalendarPlus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { toICalendar } from '#app/needs/calendar/icalendar.ts';
import { ability, askToNotify, isPermitted } from '#app/needs/notifications/device.ts';
import { takeUntold, TOLD, WANTS_NOTIFICATIONS } from '#app/needs/notifications/news.ts';
import type { NeedsSummary } from '#app/needs/state.ts';
import { useChain } from '#chain/context.ts';
import { openKept } from '#chain/kept/kept.ts';
import { useKept } from '#chain/kept/use-kept.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { Button } from '#ui/controls/button.tsx';
import { saveFile } from '#ui/save-file.ts';
import { Card } from '#ui/layout/card.tsx';
import { Grid } from '#ui/layout/layout.tsx';
import { Section } from '#ui/layout/page.tsx';
import { siteUrl } from '#ui/site-path.ts';
import { useAccount } from '#wallet/context.ts';

const ABOUT_NOTIFICATIONS = {
  able: 'Only while a tab of this site is open and the browser keeps it awake. They show amounts and questions.',
  blocked: 'This browser has not allowed them. You can change that in its settings for this site.',
  unsupported:
    'This browser does not let a page notify you, as is usual on a phone. Use the calendar instead.',
};

function Notifications({ summary }: { summary: NeedsSummary }): ReactNode {
  const told = openKept(TOLD, useChain().config, useAccount());
  const [isWanted, setWanted] = useKept(WANTS_NOTIFICATIONS);
  const [state, setState] = useState(ability);
  const isOn = isWanted && isPermitted();

  async function toggle(): Promise<void> {
    const answer = isOn ? state : await askToNotify();
    setState(answer);
    // What is on this page is no news.
    takeUntold(told, summary.waiting);
    setWanted(() => !isOn && answer === 'able');
  }
  return (
    <Card
      title="Notifications"
      description={<p aria-live="polite">{ABOUT_NOTIFICATIONS[state]}</p>}
    >
      {state !== 'unsupported' && (
        <Button size="sm" icon={isOn ? BellOff : Bell} onClick={() => void toggle()}>
          {isOn ? 'Stop notifying me' : 'Notify me'}
        </Button>
      )}
    </Card>
  );
}

function Calendar({ summary: { waiting, upcoming } }: { summary: NeedsSummary }): ReactNode {
  const deployment = useChain().config.contracts.access;
  const now = useLedgerTime(60) ?? 0n;
  const events = [...waiting, ...upcoming].flatMap(({ id, urgency, subject, date, action }) =>
    date && date.at > now
      ? {
          uid: `${id}@${deployment}`,
          at: date.at,
          summary: `${date.label}: ${subject}`,
          url: siteUrl(action.to),
          hasAlarm: urgency === 'deadline',
        }
      : [],
  );
  return (
    <Card
      title="Calendar"
      description="A file of the dates on this page. It does not follow later changes, so save it again after a new stake."
    >
      <Button
        size="sm"
        icon={CalendarPlus}
        blockedBy={events.length === 0 ? 'There is no date to save.' : undefined}
        hideReason
        onClick={() => saveFile('conviction.ics', 'text/calendar', toICalendar(events, now))}
      >
        Add to calendar
      </Button>
    </Card>
  );
}

export function Reminders({ summary }: { summary: NeedsSummary }): ReactNode {
  return (
    <Section title="Reminders">
      <Grid stretch>
        <Notifications summary={summary} />
        <Calendar summary={summary} />
      </Grid>
    </Section>
  );
}
