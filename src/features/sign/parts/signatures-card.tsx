import type { ReactNode } from 'react';
import { AddressLabel } from '#chain/views/address-label.tsx';
import type { Proposal } from '#client/cosigning/cosigning.ts';
import { Badge } from '#ui/data/badge.tsx';
import { ProgressBar } from '#ui/data/bars.tsx';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Divider } from '#ui/layout/layout.tsx';
import { EnvelopeFields } from '#wallet/transaction/hand-over.tsx';
import { SendButton } from './send-button.tsx';
import { SignButton } from './sign-button.tsx';

interface SignaturesCardProps {
  proposal: Proposal;
  onSigned: (envelope: string) => void;
}

export function SignaturesCard({ proposal, onSigned }: SignaturesCardProps): ReactNode {
  const { gathered, signatures, envelope } = proposal;
  const { needed, weights } = proposal.prepared.quorum;
  const isEnough = gathered >= needed;
  return (
    <Card title="Signatures">
      <ProgressBar
        label="Weight gathered"
        fraction={gathered / needed}
        tone={isEnough ? 'positive' : 'accent'}
        start={`Weight ${gathered} of the ${needed} needed`}
      />
      <KeyValues>
        {[...weights].map(([signer, weight]) => (
          <KeyValue
            key={signer}
            label={
              <>
                <AddressLabel address={signer} exact />, weight {weight}
              </>
            }
          >
            {signatures.has(signer) ? (
              <Badge tone="positive">Signed</Badge>
            ) : (
              <Badge>Not signed</Badge>
            )}
          </KeyValue>
        ))}
      </KeyValues>
      {!isEnough && <SignButton proposal={proposal} onSigned={onSigned} />}
      <SendButton proposal={proposal} />
      {proposal.waitingFor && (
        <>
          <Divider />
          <EnvelopeFields envelope={envelope} />
        </>
      )}
    </Card>
  );
}
