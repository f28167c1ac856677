import { RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { ConfigError, ConfigUnreachableError } from '#client/errors/config-errors.ts';
import { Button } from '#ui/controls/button.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Page } from '#ui/layout/page.tsx';
import { BulletList, Code, Text } from '#ui/text/text.tsx';

function ReloadButton(): ReactNode {
  return (
    <Button variant="primary" icon={RotateCw} onClick={() => location.reload()}>
      Reload
    </Button>
  );
}

/** For a `config.json` that cannot be used, code that did not load, or a fault in a page. */
export function FailurePage({ error }: { error: unknown }): ReactNode {
  if (error instanceof ConfigUnreachableError) {
    return (
      <Page
        narrow
        title="This site cannot be reached"
        description="Your connection may have dropped. Check it, then reload. Your funds are not affected."
      >
        <Code block>{error.message}</Code>
        <ReloadButton />
      </Page>
    );
  }
  if (error instanceof ConfigError) {
    return (
      <Page
        narrow
        title="This site is not set up correctly"
        description="It has stopped rather than guess which network and contracts to use. Nothing on the ledger is affected."
      >
        <Card title="What is wrong with config.json">
          <BulletList items={error.problems} />
          <Text size="sm" tone="muted">
            If you run this site, correct that file or write it again with{' '}
            <Code>conviction deploy</Code>.
          </Text>
        </Card>
        <ReloadButton />
      </Page>
    );
  }
  return (
    <Page
      narrow
      title="This page could not be shown"
      description="Your connection may have dropped, or the site may have been updated. Your funds are not affected, and a transaction that you sent is picked up again when you reload."
    >
      <Code block>{String(error)}</Code>
      <ReloadButton />
    </Page>
  );
}
