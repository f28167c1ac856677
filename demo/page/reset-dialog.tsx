import { type ReactNode, useState } from 'react';
import { Button } from '#ui/controls/button.tsx';
import { Dialog } from '#ui/layout/dialog.tsx';
import { sitePath } from '#ui/site-path.ts';
import { Text } from '#ui/text/text.tsx';
import { chain } from './chain.ts';

export function ResetDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [isResetting, setResetting] = useState(false);
  function reset(): void {
    setResetting(true);
    chain.reset();
  }
  return (
    <Dialog
      title="Start afresh?"
      description="All that you have done here is discarded, in every tab, and the demo data comes back with its pools open."
      onClose={onClose}
      footer={
        <>
          <Button onClick={onClose}>Keep it</Button>
          <Button variant="danger" busy={isResetting} onClick={reset}>
            Reset the demo
          </Button>
        </>
      }
    >
      <Text size="sm" tone="muted">
        This network runs in your browser, and nobody else can see it. Its calendar began on the day
        that the demo was built, so its dates may not be today’s. Each release of the demo starts
        afresh too. It holds software of others, under{' '}
        <a href={sitePath('licenses.txt')}>their licences</a>.
      </Text>
    </Dialog>
  );
}
