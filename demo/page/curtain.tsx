// What covers the app while there is no chain behind it.
import { type ReactNode, useState } from 'react';
import { useStore } from '#chain/store.ts';
import { sitePath } from '#ui/site-path.ts';
import { Button } from '#ui/controls/button.tsx';
import { chain, release } from './chain.ts';
import styles from './curtain.module.css';

const MEGABYTES = Object.values(release.files).reduce((sum, { bytes }) => sum + bytes, 0) / 1e6;

interface PanelProps {
  title: string;
  isWait?: boolean;
  children: ReactNode;
}

function Panel({ title, isWait, children }: PanelProps): ReactNode {
  return (
    <div className={styles.curtain} data-wait={isWait}>
      <div role={isWait ? 'status' : 'alert'} className={styles.panel}>
        <img src={sitePath('icon.svg')} alt="Conviction" width={48} height={48} />
        <h2>{title}</h2>
        {children}
      </div>
    </div>
  );
}

function Reload(): ReactNode {
  return (
    <Button variant="primary" onClick={() => location.reload()}>
      Reload
    </Button>
  );
}

export function Unsupported({ lacking }: { lacking: string[] }): ReactNode {
  return (
    <Panel title="This browser cannot run the demo">
      <p>
        It lacks {new Intl.ListFormat('en').format(lacking)}. The demo runs a whole Stellar network
        in the page, which needs Safari or iOS 17.4, Firefox 124, or Chrome or Edge 116, and no
        lockdown mode.
      </p>
    </Panel>
  );
}

export function Curtain(): ReactNode {
  const status = useStore(chain.status);
  // When another tab takes the chain over, the page stays as it is for that moment.
  const [hasStarted, setStarted] = useState(false);
  if (status.phase === 'ready' && !hasStarted) setStarted(true);

  if (status.phase === 'failed') {
    return (
      <Panel title="The demo has stopped">
        <p>{status.reason}</p>
        <div className={styles.buttons}>
          <Reload />
          <Button onClick={() => chain.reset()}>Start afresh</Button>
        </div>
      </Panel>
    );
  }
  if (status.phase === 'outdated') {
    return (
      <Panel title="A later release is open in another tab">
        <p>It starts afresh, since the demo’s state is disposable.</p>
        <Reload />
      </Panel>
    );
  }
  if (status.phase === 'ready' || hasStarted) return null;
  return (
    <Panel title="Starting a Stellar network in this tab" isWait>
      <progress aria-label="Download" value={status.downloaded} />
      <p>
        The real contracts run here on Stellar’s own host, with demo accounts. Nothing here is real
        money. A first visit downloads {MEGABYTES.toFixed(1)} MB for this.
      </p>
    </Panel>
  );
}
