// A transaction that leaves this browser to be signed: as a link to `/sign`, or as a bare envelope.
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { decodeEach } from '#client/calls/decode-each.ts';
import { exportEnvelope, linkFragment, parseEnvelope } from '#client/cosigning/links.ts';
import { readTransaction } from '#client/cosigning/reading.ts';
import type { Prepared } from '#client/transactions/prepare.ts';
import { LinkButton } from '#ui/controls/button.tsx';
import { CopyField } from '#ui/fields/copy-field.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { siteUrl } from '#ui/site-path.ts';
import { Time } from '#ui/text/time.tsx';

const signPath = (envelope: string): string => `/sign${linkFragment(envelope)}`;

export function EnvelopeFields({
  envelope,
  hasLink = true,
}: {
  envelope: string;
  hasLink?: boolean;
}): ReactNode {
  return (
    <>
      {hasLink && (
        <CopyField
          label="Link"
          hint="For a signer who has a wallet."
          value={siteUrl(signPath(envelope))}
        />
      )}
      <CopyField
        label="Envelope"
        hint="In XDR, for a hardware wallet or an offline key."
        value={envelope}
      />
    </>
  );
}

export function HandOver({
  prepared,
  onLeave,
}: {
  prepared: Prepared<unknown>;
  onLeave: () => void;
}): ReactNode {
  const chain = useChain();
  const { envelope, validUntil } = exportEnvelope(prepared);
  const hasLink =
    decodeEach([envelope], (text) => readTransaction(chain, parseEnvelope(text).tx)).length > 0;
  return (
    <>
      <Notice title="Nothing has been sent yet.">
        It can be signed and sent until <Time at={validUntil} />, unless this account sends anything
        else first.{' '}
        {!hasLink &&
          'The signing page takes only calls to this site’s contracts, so sign and send this one with another tool.'}
      </Notice>
      <EnvelopeFields envelope={envelope} hasLink={hasLink} />
      {hasLink && (
        <LinkButton block variant="primary" to={signPath(envelope)} onClick={onLeave}>
          Open the signing page
        </LinkButton>
      )}
    </>
  );
}
