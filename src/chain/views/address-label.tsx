import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { handleInWords } from '#client/keys/platform-handles.ts';
import { CopyButton } from '#ui/controls/copy-button.tsx';
import { ExternalLink } from '#ui/text/external-link.tsx';
import { useChain } from '../context.ts';
import { useHandle } from '../queries/handles.ts';
import styles from './address-label.module.css';
import { explorerLink } from './explorer.ts';
import { Handle } from './handle.tsx';

export function shortAddress(address: string): string {
  return `${address.slice(0, 4)}…${address.slice(-4)}`;
}

/** `who` is a handle without its at sign, or an address. */
export const profilePath = (who: string): string => `/u/${who}`;

/** For a title or an option, which can hold only text. Anywhere else, use `AddressLabel`. */
export function useAddressName(address = ''): string {
  const handle = useHandle(address);
  return handle ? handleInWords(handle) : shortAddress(address);
}

interface IdentifierProps {
  id: string;
  /** Within the site. */
  to?: string;
  /** At the explorer. */
  href?: string;
  copyLabel?: string;
}

function Identifier({ id, to, href, copyLabel }: IdentifierProps): ReactNode {
  const short = shortAddress(id);
  const outward = href ? <ExternalLink href={href}>{short}</ExternalLink> : short;
  return (
    <span className={styles.label} title={id} translate="no">
      {to ? <Link to={to}>{short}</Link> : outward}
      {copyLabel && <CopyButton text={id} label={copyLabel} />}
    </span>
  );
}

interface AddressLabelProps {
  address: string;
  /** Keeps the address beside the handle. Set it wherever money is sent or a power is given. */
  exact?: boolean;
  /** As `exact`, and adds a copy button. An address that is not the link to a profile leads to the explorer. */
  copy?: boolean;
  /** No link to the profile: for a review, and inside another link or a button. */
  plain?: boolean;
  /** No handle, where one stands beside it already. */
  bare?: boolean;
  /** For those who moderate. */
  evenIfHidden?: boolean;
}

/** Someone's handle, or else their address, leading to their profile. */
export function AddressLabel(props: AddressLabelProps): ReactNode {
  const { address, copy, exact = copy, plain, bare, evenIfHidden } = props;
  const { config } = useChain();
  const handle = useHandle(bare ? undefined : address, { evenIfHidden });
  const isContract = address.startsWith('C');
  const toProfile = (who: string): string | undefined => (plain ? undefined : profilePath(who));
  const identifier = (
    <Identifier
      id={address}
      // A contract without a handle is a vault, a feed or the like, and has no profile to show.
      to={handle || isContract ? undefined : toProfile(address)}
      href={copy ? explorerLink(config, isContract ? 'contract' : 'account', address) : undefined}
      copyLabel={copy ? 'Copy address' : undefined}
    />
  );
  const name = handle && <Handle handle={handle} />;
  const to = handle && toProfile(handle);
  return (
    <span title={handle && !exact ? address : undefined}>
      {to ? <Link to={to}>{name}</Link> : name}
      {handle && exact && ' '}
      {(!handle || exact) && identifier}
    </span>
  );
}

export function TransactionLabel({ hash }: { hash: string }): ReactNode {
  const href = explorerLink(useChain().config, 'tx', hash);
  return <Identifier id={hash} href={href} copyLabel="Copy transaction hash" />;
}
