import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { seriesQuery } from '#chain/queries/history.ts';
import { useToken } from '#chain/queries/tokens.ts';
import { floorOf } from '#client/commitments/formulas.ts';
import { valueOverTime } from '#client/commitments/value-over-time.ts';
import { formatRounded } from '#client/tokens/rounding.ts';
import { Chart } from '#ui/chart/chart.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import type { CommitmentProps } from '../parts/commitment-parts.tsx';
import { stepsQuery } from '../queries.ts';

/** Drawn at once from the commitment alone. Its history and attestations add the points between. */
export function ValueChart({ commitment }: CommitmentProps): ReactNode {
  const chain = useChain();
  const token = useToken(commitment.asset_address);
  const { data: history } = useQuery(stepsQuery(chain, commitment.commitment_id));
  const { data: attested } = useQuery(seriesQuery(chain, `health/${commitment.commitment_id}`));
  const now = useLedgerTime(60) ?? commitment.created_at;
  if (!token) return <SkeletonBlock height={13} />;
  const points = valueOverTime(commitment, history?.data.items ?? [], Number(now), attested?.data);
  const scale = 10 ** token.decimals;
  const level = (amount: bigint): number[] => points.map(() => Number(amount) / scale);
  return (
    <Chart
      label="Value against principal and floor"
      height={11}
      x={points.map(({ time }) => time)}
      series={[
        { label: 'Value', values: points.map(({ value }) => Number(value) / scale) },
        { label: 'Principal', values: level(commitment.amount), dashed: true },
        { label: 'Floor', values: level(floorOf(commitment)), dashed: true },
      ]}
      formatValue={(value) => formatRounded(BigInt(Math.round(value * scale)), token)}
    />
  );
}
