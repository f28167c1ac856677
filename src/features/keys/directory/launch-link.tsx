import { KeyRound, Rocket } from 'lucide-react';
import type { ReactNode } from 'react';
import { type ButtonLook, LinkButton } from '#ui/controls/button.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { LAUNCH_PATH } from '../paths.ts';

export function LaunchLink(look: Pick<ButtonLook, 'variant' | 'size'>): ReactNode {
  return (
    <LinkButton to={LAUNCH_PATH} icon={Rocket} {...look}>
      Launch your keys
    </LinkButton>
  );
}

export function NoCreators({ action }: { action?: ReactNode }): ReactNode {
  return (
    <EmptyState icon={KeyRound} title="No creators yet" action={action}>
      Nobody has launched keys here. Every handle is still free.
    </EmptyState>
  );
}
