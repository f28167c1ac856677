import { Coins, FastForward, FlaskConical, Signpost } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { useChain, useLive } from '#chain/context.ts';
import { describeError } from '#client/errors/errors.ts';
import { Button } from '#ui/controls/button.tsx';
import { onDemand } from '#ui/on-demand.tsx';
import { demoAccountNames } from '#wallet/connection/demo-accounts.ts';
import { useAccount, useSession, useWallet } from '#wallet/context.ts';
import { Whereabouts } from '../parts/whereabouts.tsx';
import styles from './sandbox-bar.module.css';

const SkipTimeDialog = onDemand(
  async () => (await import('../skip/skip-time-dialog.tsx')).SkipTimeDialog,
);
const Tour = onDemand(async () => (await import('../tour/tour.tsx')).Tour);

function AccountSwitch({ names }: { names: string[] }): ReactNode {
  const { connect } = useWallet();
  const session = useSession();
  return (
    <select
      aria-label="Demo account"
      className={styles.select}
      value={session.kind === 'demo' ? session.name : ''}
      onChange={(event) => void connect('demo', { memo: event.target.value })}
    >
      <option value="" disabled>
        Account…
      </option>
      {names.map((name) => (
        <option key={name} value={name} translate="no">
          {name}
        </option>
      ))}
    </select>
  );
}

/** Renders nothing unless the config has demo accounts, which only the sandbox's can. */
export function SandboxBar(): ReactNode {
  const chain = useChain();
  const live = useLive();
  const account = useAccount();
  const [isSkipping, setSkipping] = useState(false);
  const [isTouring, setTouring] = useState(false);
  const tourButton = useRef<HTMLButtonElement>(null);
  // Not `useMutation`, whose code this bar alone would add to every first screen.
  const [funding, setFunding] = useState<{ to: string; report?: string }>();

  async function fund(to: string): Promise<void> {
    setFunding({ to });
    const report = await import('../parts/actions.ts')
      .then((actions) => actions.fund(chain, to))
      .catch((error: unknown) => describeError(error).message);
    live.refreshBalances();
    setFunding({ to, report });
  }

  function closeTour(): void {
    setTouring(false);
    tourButton.current?.focus();
  }

  const names = demoAccountNames(chain.config);
  if (names.length === 0) return null;
  return (
    <section aria-label="Sandbox" className={styles.bar}>
      <div className={styles.row}>
        <strong className={styles.name}>
          <FlaskConical />
          Sandbox
        </strong>
        <Whereabouts />
        <AccountSwitch names={names} />
        <Button
          size="sm"
          variant="ghost"
          icon={Coins}
          busy={funding !== undefined && funding.report === undefined}
          blockedBy={account === undefined ? 'Connect an account to fund it.' : undefined}
          hideReason
          onClick={() => account !== undefined && void fund(account)}
        >
          Fund
        </Button>
        <Button size="sm" variant="ghost" icon={FastForward} onClick={() => setSkipping(true)}>
          Skip time
        </Button>
        <Button
          ref={tourButton}
          size="sm"
          variant="ghost"
          icon={Signpost}
          aria-expanded={isTouring}
          onClick={() => setTouring(!isTouring)}
        >
          Tour
        </Button>
      </div>
      <p aria-live="polite" className={styles.report}>
        {funding?.to === account && funding?.report}
      </p>
      {isTouring && <Tour onClose={closeTour} />}
      {isSkipping && <SkipTimeDialog onClose={() => setSkipping(false)} />}
    </section>
  );
}
