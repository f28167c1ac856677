// src/wallet/connection/connect-dialog.tsx, where no wallet could reach the network.
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { describeError } from '#client/errors/errors.ts';
import { Notice } from '#ui/feedback/notice.tsx';
import { Dialog } from '#ui/layout/dialog.tsx';
import { DemoAccountButtons } from '#wallet/connection/demo-account-buttons.tsx';
import { useWallet } from '#wallet/context.ts';

export function ConnectDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { connect } = useWallet();
  const connecting = useMutation({
    mutationFn: (memo: string) => connect('demo', { memo }),
    onSuccess: onClose,
  });
  return (
    <Dialog
      title="Choose a demo account"
      description="This network runs inside your browser, where no real wallet can reach it. Nothing here is real money."
      onClose={onClose}
    >
      <DemoAccountButtons onChoose={(name) => connecting.mutate(name)} />
      {connecting.isError && (
        <Notice tone="danger">{describeError(connecting.error).message}</Notice>
      )}
    </Dialog>
  );
}
