import type { ReactNode } from 'react';
import { CopyButton } from '#ui/controls/copy-button.tsx';
import { ExternalLink } from '#ui/text/external-link.tsx';
import { useChain } from '../context.ts';
import styles from './address-label.module.css';
import { explorerLink } from './explorer.ts';

export function shortAddress(address: string): string {
  return `${address.slice(0, 4)}…${address.slice(-4)}`;
}

function Identifier({
  id,
  href,
  copyLabel,
}: {
  id: string;
  href?: string;
  copyLabel?: string;
}): ReactNode {
  return (
    <span className={styles.label} title={id} translate="no">
      {href ? <ExternalLink href={href}>{shortAddress(id)}</ExternalLink> : shortAddress(id)}
      {copyLabel && <CopyButton text={id} label={copyLabel} />}
    </span>
  );
}

interface AddressLabelProps {
  address: string;
  /** Adds a copy button and the explorer link. Leave it out inside another link. */
  copy?: boolean;
}

export function AddressLabel({ address, copy }: AddressLabelProps): ReactNode {
  const href = explorerLink(
    useChain().config,
    address.startsWith('C') ? 'contract' : 'account',
    address,
  );
  return copy ? (
    <Identifier id={address} href={href} copyLabel="Copy address" />
  ) : (
    <Identifier id={address} />
  );
}

export function TransactionLabel({ hash }: { hash: string }): ReactNode {
  const href = explorerLink(useChain().config, 'tx', hash);
  return <Identifier id={hash} href={href} copyLabel="Copy transaction hash" />;
}
