import { Gavel } from 'lucide-react';
import type { ReactNode } from 'react';
import { useToken } from '#chain/queries/tokens.ts';
import type { UserPool } from '#client/generated/markets.ts';
import { rulingAgainst } from '#client/markets/claims.ts';
import { Notice } from '#ui/feedback/notice.tsx';
import { describeRuling } from './ruling.ts';

interface RulingNoticeProps {
  held: UserPool;
  now: bigint;
  action?: ReactNode;
  /** Names the pool, where the page does not. */
  children?: ReactNode;
}

/** Renders nothing unless a proposal would cost the holder money. */
export function RulingNotice({ held, now, action, children }: RulingNoticeProps): ReactNode {
  const token = useToken(held.pool.token);
  const ruling = rulingAgainst(held, now);
  if (!ruling || !token) return null;
  const { title, text } = describeRuling(held.pool, ruling, token, now);
  return (
    <Notice tone="warning" icon={Gavel} title={title} action={action}>
      {text} {children}
    </Notice>
  );
}
