import { useMutation } from '@tanstack/react-query';
import { Smartphone, Wallet } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useChain } from '#chain/context.ts';
import { networkName } from '#client/config.ts';
import { describeError } from '#client/errors/errors.ts';
import { Button, type ButtonLook } from '#ui/controls/button.tsx';
import { Disclosure } from '#ui/controls/disclosure.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { Dialog } from '#ui/layout/dialog.tsx';
import { Divider, Grid, Stack } from '#ui/layout/layout.tsx';
import { ExternalLink } from '#ui/text/external-link.tsx';
import { Text } from '#ui/text/text.tsx';
import { NotInstalledError } from '../connectors/errors.ts';
import { useWallet } from '../context.ts';
import type { WalletKind } from '../session.ts';
import { AddressForm } from './address-form.tsx';
import { DemoAccountButtons } from './demo-account-buttons.tsx';
import { demoAccountNames } from './demo-accounts.ts';
import { isInFreighterApp, isPhone } from './device.ts';
import { FirstSteps } from './first-steps.tsx';
import { Pairing } from './pairing.tsx';

function Failure({ error }: { error: Error }): ReactNode {
  return (
    <Notice tone="danger">
      {describeError(error).message}{' '}
      {error instanceof NotInstalledError && (
        <ExternalLink href={error.homepage}>Get {error.wallet}</ExternalLink>
      )}
    </Notice>
  );
}

function Choices({
  onPair,
  onConnected,
}: {
  onPair: () => void;
  onConnected: () => void;
}): ReactNode {
  const { config } = useChain();
  const { connect } = useWallet();
  const connecting = useMutation({
    mutationFn: ({ kind, memo }: { kind: WalletKind; memo?: string }) => connect(kind, { memo }),
    onSuccess: onConnected,
  });
  const demoNames = demoAccountNames(config);

  const extension = (kind: WalletKind, name: string, look?: ButtonLook): ReactNode => (
    <Button
      block
      {...look}
      busy={connecting.isPending && connecting.variables.kind === kind}
      onClick={() => connecting.mutate({ kind })}
    >
      Connect {name}
    </Button>
  );
  const extensions = (
    <Stack gap={2}>
      {extension('freighter', 'Freighter', isPhone() ? {} : { variant: 'primary', icon: Wallet })}
      <Grid min={9} gap={2} stretch>
        {extension('xbull', 'xBull')}
        {extension('lobstr', 'LOBSTR')}
      </Grid>
    </Stack>
  );
  const walletApp = config.walletConnect && (
    <Button block variant={isPhone() ? 'primary' : 'secondary'} icon={Smartphone} onClick={onPair}>
      Connect a wallet app
    </Button>
  );

  return (
    <>
      {isPhone() ? (
        (walletApp ?? (
          <Notice title="Wallet apps cannot connect to this site.">
            They need WalletConnect, which the site’s operator has not set up. To sign, open the
            site on a computer that has a wallet extension.
          </Notice>
        ))
      ) : (
        <Stack gap={2}>
          {extensions}
          {walletApp}
        </Stack>
      )}
      {connecting.isError && <Failure error={connecting.error} />}
      <Stack gap={2}>
        <FirstSteps />
        {isPhone() && (
          <Disclosure summary="This browser has a wallet extension">{extensions}</Disclosure>
        )}
        <AddressForm onConnect={(memo) => connecting.mutate({ kind: 'address', memo })} />
      </Stack>
      {demoNames.length > 0 && (
        <>
          <Divider />
          <Text size="sm" tone="muted">
            Or use a demo account. Its tokens exist only in this sandbox.
          </Text>
          <DemoAccountButtons onChoose={(memo) => connecting.mutate({ kind: 'demo', memo })} />
        </>
      )}
    </>
  );
}

export function ConnectDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { config } = useChain();
  const [isPairing, setPairing] = useState(
    config.walletConnect !== undefined && isInFreighterApp(),
  );
  return (
    <Dialog
      title="Connect a wallet"
      description={`This site is on the ${networkName(config.networkPassphrase)} network. Connecting shares your address and nothing else: you review and sign every transaction.`}
      onClose={onClose}
      footer={isPairing && <Button onClick={() => setPairing(false)}>Other ways to connect</Button>}
    >
      {isPairing ? (
        <Pairing onConnected={onClose} />
      ) : (
        <Choices onPair={() => setPairing(true)} onConnected={onClose} />
      )}
    </Dialog>
  );
}
