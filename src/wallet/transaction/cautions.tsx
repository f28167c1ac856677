import type { ReactNode } from 'react';
import type { Caution } from '#client/transactions/intent.ts';
import { Notice } from '#ui/feedback/notice.tsx';

interface CautionsProps {
  cautions: Caution[] | undefined;
  tone?: 'warning' | 'danger';
}

export function Cautions({ cautions = [], tone = 'warning' }: CautionsProps): ReactNode {
  return cautions.map(({ title, text }) => (
    <Notice key={title} tone={tone} title={title}>
      {text}
    </Notice>
  ));
}
