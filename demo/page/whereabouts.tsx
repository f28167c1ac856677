// src/features/sandbox/parts/whereabouts.tsx, for a sandbox in the browser.
import { type ReactNode, useState } from 'react';
import { useStore } from '#chain/store.ts';
import { onDemand } from '#ui/on-demand.tsx';
import { chain } from './chain.ts';
import styles from './whereabouts.module.css';

const ResetDialog = onDemand(async () => (await import('./reset-dialog.tsx')).ResetDialog);

export function Whereabouts(): ReactNode {
  const status = useStore(chain.status);
  const [isAsking, setAsking] = useState(false);
  const isUnsaved = status.phase === 'ready' && !status.isSaved;
  return (
    <div className={styles.whereabouts}>
      <span role="status">
        Nothing here is real money. {isUnsaved ? 'Changes are not saved.' : 'State is disposable.'}
      </span>{' '}
      <button type="button" onClick={() => setAsking(true)}>
        Reset
      </button>
      {isAsking && <ResetDialog onClose={() => setAsking(false)} />}
    </div>
  );
}
