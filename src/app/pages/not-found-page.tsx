import { Compass } from 'lucide-react';
import type { ReactNode } from 'react';
import { LinkButton } from '#ui/controls/button.tsx';
import { EmptyState } from '#ui/feedback/states.tsx';
import { Page } from '#ui/layout/page.tsx';

export function NotFoundPage(): ReactNode {
  return (
    <Page narrow title="Page not found">
      <EmptyState
        icon={Compass}
        title="Nothing lives at this address"
        action={
          <LinkButton to="/" variant="primary">
            Go to the home page
          </LinkButton>
        }
      >
        The link may be mistyped or cut short.
      </EmptyState>
    </Page>
  );
}
