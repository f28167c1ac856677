import type { Config } from '#client/config.ts';

/** A page of the configured explorer, in the layout of stellar.expert. */
export function explorerLink(
  { explorerUrl }: Config,
  kind: 'tx' | 'account' | 'contract',
  id: string,
): string | undefined {
  return explorerUrl && `${explorerUrl.replace(/\/$/, '')}/${kind}/${encodeURIComponent(id)}`;
}
