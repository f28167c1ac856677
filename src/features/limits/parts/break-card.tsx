import { type ReactNode, useState } from 'react';
import { Button } from '#ui/controls/button.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Dialog } from '#ui/layout/dialog.tsx';
import { Row } from '#ui/layout/layout.tsx';
import { formatDuration, formatTime } from '#ui/text/format-time.ts';
import { Text } from '#ui/text/text.tsx';
import {
  DAY_SECONDS,
  LOOSENING_WAIT,
  withBreak,
  withBreakEnding,
} from '#wallet/limits/own-limits.ts';
import type { LimitsProps } from './limits-props.ts';

const LENGTHS = [1, 7, 30].map((days) => days * DAY_SECONDS);

export function BreakCard({ limits: { breakUntil }, now, change }: LimitsProps): ReactNode {
  const [asked, setAsked] = useState<number>();
  const close = (): void => setAsked(undefined);
  const start = (seconds: number): void => {
    change((current) => withBreak(current, seconds, now));
    close();
  };
  const endEarly = breakUntil > now + LOOSENING_WAIT && (
    <Button size="sm" onClick={() => change((current) => withBreakEnding(current, now))}>
      End it in 24 hours
    </Button>
  );
  return (
    <Card title="Take a break" description="Put nothing more in, in any token, for a time.">
      {now < breakUntil && (
        <Notice
          tone="accent"
          title={`You are taking a break until ${formatTime(breakUntil)}.`}
          action={endEarly}
        />
      )}
      <Row gap={2}>
        {LENGTHS.map((seconds) => (
          <Button
            key={seconds}
            blockedBy={now + seconds < breakUntil ? 'Your break is longer already.' : undefined}
            hideReason
            onClick={() => setAsked(seconds)}
          >
            {formatDuration(seconds)}
          </Button>
        ))}
      </Row>
      {asked !== undefined && (
        <Dialog
          title={`Take a break for ${formatDuration(asked)}?`}
          onClose={close}
          footer={
            <>
              <Button onClick={close}>Cancel</Button>
              <Button variant="primary" onClick={() => start(asked)}>
                Start the break
              </Button>
            </>
          }
        >
          <Text>
            Until {formatTime(now + asked)}, this browser will not stake, buy, tip or commit for
            this account. Ending it early takes 24 hours.
          </Text>
        </Dialog>
      )}
    </Card>
  );
}
