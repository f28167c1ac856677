import { useMutation } from '@tanstack/react-query';
import { Wallet } from 'lucide-react';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { networkName } from '#client/config.ts';
import { describeError } from '#client/errors/errors.ts';
import { Button } from '#ui/controls/button.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { Dialog } from '#ui/layout/dialog.tsx';
import { Divider, Row } from '#ui/layout/layout.tsx';
import { ExternalLink } from '#ui/text/external-link.tsx';
import { Text } from '#ui/text/text.tsx';
import { useWallet } from '../context.ts';
import { NoFreighterError } from '../errors.ts';
import { demoAccountNames } from '../signers/demo-accounts.ts';

export function ConnectDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { config } = useChain();
  const { connectFreighter, connectDemo } = useWallet();
  const connecting = useMutation({ mutationFn: connectFreighter, onSuccess: onClose });
  const demoNames = demoAccountNames(config);
  return (
    <Dialog
      title="Connect a wallet"
      description={`This site is on the ${networkName(config.networkPassphrase)} network. Connecting shares your address and nothing else: you review and sign every transaction.`}
      onClose={onClose}
    >
      <Button
        variant="primary"
        block
        icon={Wallet}
        busy={connecting.isPending}
        onClick={() => connecting.mutate()}
      >
        Connect Freighter
      </Button>
      {connecting.isError && (
        <Notice tone="danger">
          {describeError(connecting.error).message}{' '}
          {connecting.error instanceof NoFreighterError && (
            <ExternalLink href="https://www.freighter.app/">Get Freighter</ExternalLink>
          )}
        </Notice>
      )}
      {demoNames.length > 0 && (
        <>
          <Divider />
          <Text size="sm" tone="muted">
            Or use a demo account. Its tokens exist only in this sandbox.
          </Text>
          <Row gap={2}>
            {demoNames.map((name) => (
              <Button key={name} size="sm" onClick={() => void connectDemo(name).then(onClose)}>
                {name}
              </Button>
            ))}
          </Row>
        </>
      )}
    </Dialog>
  );
}
