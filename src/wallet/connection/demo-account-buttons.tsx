import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { Button } from '#ui/controls/button.tsx';
import { Row, Stack } from '#ui/layout/layout.tsx';
import { Text } from '#ui/text/text.tsx';
import { demoAccountNames } from './demo-accounts.ts';

const isUser = (name: string): boolean => name.startsWith('user');

export function DemoAccountButtons({ onChoose }: { onChoose: (name: string) => void }): ReactNode {
  const names = demoAccountNames(useChain().config);
  const group = (purpose: string, members: string[]): ReactNode =>
    members.length > 0 && (
      <Stack gap={2}>
        <Text size="sm">{purpose}</Text>
        <Row gap={2}>
          {members.map((name) => (
            <Button key={name} size="sm" onClick={() => onChoose(name)}>
              {name}
            </Button>
          ))}
        </Row>
      </Stack>
    );
  return (
    <>
      {group('To stake, buy keys and commit', names.filter(isUser))}
      {group(
        'To run the site: the operator gives outcomes, and the admin decides disputes',
        names.filter((name) => !isUser(name)),
      )}
    </>
  );
}
