// Pairing with a wallet app: a code to scan on a computer, a link into the app on a phone.
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { describeError } from '#client/errors/errors.ts';
import { Button, LinkButton } from '#ui/controls/button.tsx';
import { CopyButton } from '#ui/controls/copy-button.tsx';
import { QrCode } from '#ui/data/qr-code.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { Spinner } from '#ui/feedback/spinner.tsx';
import { Row, Stack } from '#ui/layout/layout.tsx';
import { Text } from '#ui/text/text.tsx';
import { FREIGHTER_APP, pairingLink, WALLET_APPS } from '../connectors/wallet-apps.ts';
import { useWallet } from '../context.ts';
import { isInFreighterApp, isPhone } from './device.ts';

function Invitation({ uri }: { uri: string }): ReactNode {
  const apps = isInFreighterApp() ? [FREIGHTER_APP] : WALLET_APPS;
  return (
    <>
      {isPhone() ? (
        <Stack gap={2}>
          <Text>Accept the connection in your wallet, then come back here.</Text>
          {apps.map((app) => (
            <LinkButton
              key={app.name}
              block
              variant={app === FREIGHTER_APP ? 'primary' : 'secondary'}
              to={pairingLink(app, uri)}
            >
              Open {app.name}
            </LinkButton>
          ))}
        </Stack>
      ) : (
        <Stack align="center">
          <QrCode text={uri} label="Pairing code" />
          <Text>Scan this in Freighter, LOBSTR or another wallet app.</Text>
        </Stack>
      )}
      <Row gap={1} justify="center" wrap={false}>
        <Text size="sm" tone="muted">
          Or paste the code under WalletConnect in any wallet.
        </Text>
        <CopyButton text={uri} label="Copy pairing code" />
      </Row>
    </>
  );
}

function Attempt({
  onConnected,
  onRetry,
}: {
  onConnected: () => void;
  onRetry: () => void;
}): ReactNode {
  const { connect } = useWallet();
  const [{ uri, error }, setProgress] = useState<{ uri?: string; error?: unknown }>({});
  const finish = useEffectEvent(onConnected);
  useEffect(() => {
    const shown = new AbortController();
    const onPairing = (code: string): void => {
      setProgress({ uri: code });
      if (isInFreighterApp()) location.assign(pairingLink(FREIGHTER_APP, code));
    };
    connect('walletconnect', { onPairing, signal: shown.signal }).then(
      () => finish(),
      (failure: unknown) => shown.signal.aborted || setProgress({ error: failure }),
    );
    return () => shown.abort();
  }, [connect]);

  if (error !== undefined) {
    const retry = (
      <Button size="sm" onClick={onRetry}>
        Start again
      </Button>
    );
    return (
      <Notice tone="danger" action={retry}>
        {describeError(error).message}
      </Notice>
    );
  }
  if (uri !== undefined) return <Invitation uri={uri} />;
  return (
    <div role="status">
      <Row gap={2}>
        <Spinner />
        <Text tone="muted">Getting a pairing code…</Text>
      </Row>
    </div>
  );
}

export function Pairing({ onConnected }: { onConnected: () => void }): ReactNode {
  const [attempt, setAttempt] = useState(0);
  return (
    <Attempt key={attempt} onConnected={onConnected} onRetry={() => setAttempt(attempt + 1)} />
  );
}
