// What the user should know of their wallet around the moment of signing.
import type { ReactNode } from 'react';
import { useStore } from '#chain/store.ts';
import { shortAddress } from '#chain/views/address-label.tsx';
import { formatTokenAmount } from '#client/tokens/amounts.ts';
import type { Prepared } from '#client/transactions/prepare.ts';
import { LinkButton } from '#ui/controls/button.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { Code } from '#ui/text/text.tsx';
import { isPhone } from '../connection/device.ts';
import { useSession, useWrongNetwork } from '../context.ts';
import { strayPrompt } from './prompts.ts';

/** What the page's banner says, for a dialog that covers it. */
export function WalletObstacle(): ReactNode {
  const { name, address, fault } = useSession();
  const problem = useWrongNetwork() ?? fault;
  if (problem) return <Notice tone="warning">{problem}</Notice>;
  if (address !== undefined || name === undefined) return null;
  return (
    <Notice title={`${name} is locked, or its account is not connected to this site.`}>
      It will ask you to reconnect before you sign.
    </Notice>
  );
}

export function StrayPromptNotice(): ReactNode {
  const stray = useStore(strayPrompt);
  if (!stray) return null;
  return stray.isSigned ? (
    <Notice tone="warning" title="You confirmed a request that had been cancelled.">
      It was not sent, and nothing was charged.
    </Notice>
  ) : (
    <Notice tone="warning" title={`A cancelled request may still be open in ${stray.wallet}.`}>
      Close it there. Confirming it sends nothing.
    </Notice>
  );
}

/** Wallets show a call as raw values, so this gives the reviewed ones in the same form. */
export function WhatToCompare({ prepared }: { prepared: Prepared<unknown> }): ReactNode {
  const { kind, name, appLink } = useSession();
  if (kind === 'demo') return <Notice>Signing…</Notice>;
  const { target } = prepared.intent.call;
  const open = appLink && isPhone() && (
    <LinkButton size="sm" to={appLink}>
      Open {name}
    </LinkButton>
  );
  return (
    <Notice title={`Confirm in ${name}.`} action={open}>
      {target && (
        <>
          {kind === 'freighter' ? 'Under “Transaction details”, check' : 'Check'} that it calls{' '}
          <Code>{target.method}</Code> on <Code>{shortAddress(target.address)}</Code>.
        </>
      )}
      {prepared.review.leaves.map(({ token, limit }) => (
        <span key={token.address}>
          {' '}
          {formatTokenAmount(limit, token)} appears there as <Code>{`${limit}`}</Code>.
        </span>
      ))}
    </Notice>
  );
}
