import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import { useChain, useLive } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { describeError } from '#client/errors/errors.ts';
import { Button, type ButtonLook } from '#ui/controls/button.tsx';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { Dialog } from '#ui/layout/dialog.tsx';
import { Grid, Row } from '#ui/layout/layout.tsx';
import { Text } from '#ui/text/text.tsx';
import { Time } from '#ui/text/time.tsx';
import { skipTime, skipTimeTo } from '../parts/actions.ts';
import { momentsQuery } from '../queries.ts';

const HOUR = 3600;
const DAY = 24 * HOUR;
const SKIPS = {
  '10 minutes': 600,
  '1 hour': HOUR,
  '1 day': DAY,
  '7 days': 7 * DAY,
  '30 days': 30 * DAY,
  '1 year': 365 * DAY,
};

export function SkipTimeDialog({ onClose }: { onClose: () => void }): ReactNode {
  const chain = useChain();
  const { watcher } = useLive();
  const now = useLedgerTime();
  const moments = useQuery(momentsQuery(chain, useLocation()));
  const coming = moments.data?.filter(({ at }) => now !== undefined && at > now) ?? [];
  const skipping = useMutation({
    mutationFn: async ({ skip }: { label: string; skip: () => Promise<void> }) => {
      await skip();
      await watcher.poll();
    },
    onSuccess: onClose,
  });
  const error = skipping.error ?? moments.error;
  const choice = (label: string, skip: () => Promise<void>, look?: ButtonLook): ReactNode => (
    <Button
      key={label}
      {...look}
      busy={skipping.isPending && skipping.variables.label === label}
      onClick={() => skipping.isPending || skipping.mutate({ label, skip })}
    >
      {label}
    </Button>
  );
  return (
    <Dialog
      title="Skip time"
      description="Moves the sandbox’s clock forward for everyone, so that pools end and commitments unlock. It stops for a few seconds at each price pool, for the keeper to resolve it. It cannot be moved back."
      onClose={onClose}
    >
      <KeyValues>
        <KeyValue label="Time on the ledger">{now !== undefined && <Time at={now} />}</KeyValue>
      </KeyValues>
      {coming.map(({ label, at }, index) => (
        <Row key={label} justify="between" gap={2}>
          {choice(label, () => skipTimeTo(chain, at), {
            variant: index === 0 ? 'primary' : 'secondary',
          })}
          <Text as="span" size="sm" tone="muted">
            <Time at={at} />
          </Text>
        </Row>
      ))}
      <Grid min={7.5} gap={2}>
        {Object.entries(SKIPS).map(([label, seconds]) =>
          choice(label, () => skipTime(chain, seconds), { block: true }),
        )}
      </Grid>
      {error && <Notice tone="danger">{describeError(error).message}</Notice>}
    </Dialog>
  );
}
