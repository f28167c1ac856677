import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain, useLive } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { describeError } from '#client/errors/errors.ts';
import { Button } from '#ui/controls/button.tsx';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { Dialog } from '#ui/layout/dialog.tsx';
import { Row } from '#ui/layout/layout.tsx';
import { Time } from '#ui/text/time.tsx';
import { skipTime } from './actions.ts';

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
  const skipping = useMutation({
    mutationFn: async (seconds: number) => {
      await skipTime(chain, seconds);
      await watcher.poll();
    },
    onSuccess: onClose,
  });
  return (
    <Dialog
      title="Skip time"
      description="Moves the sandbox’s clock forward for everyone, so that pools end and commitments unlock. It stops for a few seconds at each price pool, for the keeper to resolve it. It cannot be moved back."
      onClose={onClose}
    >
      <KeyValues>
        <KeyValue label="Time on the ledger">{now !== undefined && <Time at={now} />}</KeyValue>
      </KeyValues>
      <Row gap={2}>
        {Object.entries(SKIPS).map(([label, seconds]) => (
          <Button
            key={label}
            busy={skipping.isPending && skipping.variables === seconds}
            onClick={() => skipping.isPending || skipping.mutate(seconds)}
          >
            {label}
          </Button>
        ))}
      </Row>
      {skipping.isError && <Notice tone="danger">{describeError(skipping.error).message}</Notice>}
    </Dialog>
  );
}
