import type { ReactNode } from 'react';
import { Button } from '#ui/controls/button.tsx';
import { Banner } from '#ui/feedback/notice.tsx';
import { Time } from '#ui/text/time.tsx';
import { useLive } from '../context.ts';
import { useStore } from '../store.ts';

function LastKnown(): ReactNode {
  const head = useStore(useLive().head);
  if (!head) return 'Trying again.';
  return (
    <>
      What you see is as of <Time at={head.time} /> and may be out of date. Trying again.
    </>
  );
}

export function NetworkBanner(): ReactNode {
  const connection = useStore(useLive().connection);
  const showsOldFigures = useStore(useLive().showsOldFigures);
  if (connection === 'live') {
    if (!showsOldFigures) return null;
    return (
      <Banner tone="warning" title="The network’s server is not keeping up.">
        Some figures on this page may be out of date. Trying again.
      </Banner>
    );
  }
  if (connection === 'reset') {
    const reload = (
      <Button size="sm" onClick={() => location.reload()}>
        Reload
      </Button>
    );
    return (
      <Banner tone="warning" title="The network was reset." action={reload}>
        What you see is from before the reset. Your earlier transactions are set aside in Activity.
      </Banner>
    );
  }
  const title =
    connection === 'down'
      ? 'The network cannot be reached.'
      : 'The network’s server has fallen behind.';
  return (
    <Banner tone="warning" title={title}>
      <LastKnown />
    </Banner>
  );
}
