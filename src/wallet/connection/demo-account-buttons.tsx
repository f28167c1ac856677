import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { Button } from '#ui/controls/button.tsx';
import { Row } from '#ui/layout/layout.tsx';
import { demoAccountNames } from './demo-accounts.ts';

export function DemoAccountButtons({ onChoose }: { onChoose: (name: string) => void }): ReactNode {
  return (
    <Row gap={2}>
      {demoAccountNames(useChain().config).map((name) => (
        <Button key={name} size="sm" onClick={() => onChoose(name)}>
          {name}
        </Button>
      ))}
    </Row>
  );
}
