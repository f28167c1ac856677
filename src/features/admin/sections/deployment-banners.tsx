import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { contractWord } from '#chain/contract-word.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { installedCodeQuery } from '#chain/queries/code.ts';
import { governanceQuery } from '#chain/queries/governance.ts';
import { useHidden } from '#chain/queries/hidden.ts';
import type { InstalledCode } from '#client/access/contracts.ts';
import { isRipe, type PendingUpgrade } from '#client/access/governance.ts';
import { isPenaltyWaived } from '#client/commitments/waiver.ts';
import { networkName } from '#client/config.ts';
import { LinkButton } from '#ui/controls/button.tsx';
import { Banner } from '#ui/feedback/notice.tsx';
import { Time } from '#ui/text/time.tsx';

const listFormat = new Intl.ListFormat('en');

function theContracts(contracts: { name: string }[]): string {
  const names = listFormat.format(contracts.map(({ name }) => contractWord(name)));
  return `${names} ${contracts.length === 1 ? 'contract' : 'contracts'}`;
}

const details = (
  <LinkButton size="sm" to="/admin?tab=upgrades">
    See the details
  </LinkButton>
);

function UpgradeBanner({
  upgrades,
  when,
}: {
  upgrades: PendingUpgrade[];
  when: ReactNode;
}): ReactNode {
  return (
    <Banner
      tone="warning"
      title={`The admin has proposed new code for the ${theContracts(upgrades)}.`}
      action={details}
    >
      {when}, and can change any rule.
      {isPenaltyWaived(upgrades, true) &&
        ` While it is pending, leaving a commitment${isPenaltyWaived(upgrades) ? '' : ' that has a receipt'} early has no penalty.`}
    </Banner>
  );
}

/** One for the proposals that are ripe, and one for those still under notice. */
function UpgradeBanners({ upgrades }: { upgrades: PendingUpgrade[] }): ReactNode {
  const now = useLedgerTime();
  if (now === undefined) return null;
  const ripe = upgrades.filter((upgrade) => isRipe(upgrade, now));
  const inNotice = upgrades.filter((upgrade) => !isRipe(upgrade, now));
  return (
    <>
      {ripe.length > 0 && (
        <UpgradeBanner
          upgrades={ripe}
          when="Its notice is over: it can take effect at any moment"
        />
      )}
      {inNotice.length > 0 && (
        <UpgradeBanner
          upgrades={inNotice}
          when={
            <>
              It can take effect from{' '}
              <Time at={Math.min(...inNotice.map(({ readyAt }) => readyAt))} />
            </>
          }
        />
      )}
    </>
  );
}

function CodeBanner({ code }: { code: InstalledCode[] }): ReactNode {
  const { passphrase } = useChain();
  const missing = code.filter(({ state }) => state === 'missing');
  if (missing.length > 0) {
    return (
      <Banner
        tone="danger"
        title={`The ${theContracts(missing)} cannot be found on ${networkName(passphrase)}.`}
      >
        The network may have been reset, or this site may have the wrong address. Tell whoever runs
        it.
      </Banner>
    );
  }
  const unknown = code.filter(({ state }) => state === 'unknown');
  if (unknown.length === 0) return null;
  return (
    <Banner
      tone="warning"
      title={`This site does not know the code of the ${theContracts(unknown)}.`}
      action={details}
    >
      The rules that it describes may no longer hold. Reload in case it has been updated, and read
      each review with care.
    </Banner>
  );
}

/** What every user should know about the contracts themselves. An outage has its own banner. */
export function DeploymentBanners(): ReactNode {
  const chain = useChain();
  // Asked here so that it shares a request with the two below, whichever page needs it.
  useHidden();
  const code = useQuery(installedCodeQuery(chain)).data;
  const upgrades = useQuery(governanceQuery(chain)).data?.pendingUpgrades;
  // The admin can name any address in a proposal; only one of ours concerns this site's users.
  const ours = upgrades?.filter(({ name, address }) => name !== address);
  return (
    <>
      {code && <CodeBanner code={code} />}
      {ours && ours.length > 0 && <UpgradeBanners upgrades={ours} />}
    </>
  );
}
