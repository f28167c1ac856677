import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { AddressLabel } from '#chain/views/address-label.tsx';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { shortCommitmentId } from '#client/commitments/rules.ts';
import { formatBps } from '#client/tokens/amounts.ts';
import { CopyButton } from '#ui/controls/copy-button.tsx';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Row } from '#ui/layout/layout.tsx';
import { Time } from '#ui/text/time.tsx';
import type { CommitmentProps } from '../parts/commitment-parts.tsx';

export function TermsCard({ commitment }: CommitmentProps): ReactNode {
  const { commitment_id: id, owner, rules } = commitment;
  return (
    <Card
      title="Terms"
      description="Fixed when it was made. Only an upgrade of the contract could change them, and leaving is free of penalty during its notice."
    >
      <KeyValues>
        <KeyValue label="Unlock date">
          <Time at={commitment.expires_at} format="zoned" />
        </KeyValue>
        <KeyValue label="Loss limit">{rules.max_loss_percent}%</KeyValue>
        <KeyValue label="Penalty for leaving early">{rules.early_exit_penalty}%</KeyValue>
        <KeyValue label="Yield free of fees">
          <TokenAmount token={commitment.asset_address} value={rules.min_fee_threshold} />
        </KeyValue>
        <KeyValue label="Fee on yield above that">{formatBps(commitment.yield_fee_bps)}</KeyValue>
        <KeyValue label="Owner">
          <Row gap={1}>
            <Link to={`/commitments?owner=${owner}`}>
              <AddressLabel address={owner} />
            </Link>
            <CopyButton text={owner} label="Copy the owner’s address" />
          </Row>
        </KeyValue>
        <KeyValue label="Id">
          <Row gap={1}>
            {shortCommitmentId(id)}…
            <CopyButton text={id} label="Copy the full id" />
          </Row>
        </KeyValue>
      </KeyValues>
    </Card>
  );
}
