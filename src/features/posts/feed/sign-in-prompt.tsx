import { useMutation } from '@tanstack/react-query';
import { LockOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { describeError } from '#client/errors/errors.ts';
import { signIn } from '#client/posts/sign-in.ts';
import type { Signer } from '#client/transactions/signer.ts';
import { Button, LinkButton } from '#ui/controls/button.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { isPhone } from '#wallet/connection/device.ts';
import { useSession, useWallet } from '#wallet/context.ts';
import { keepSignIn } from '#wallet/sign-ins.ts';

interface SignInPromptProps {
  isOwn: boolean;
  isHolder: boolean;
}

export function SignInPrompt({ isOwn, isHolder }: SignInPromptProps): ReactNode {
  const chain = useChain();
  const { session } = useWallet();
  const { kind, name, signer, appLink } = useSession();
  const signing = useMutation({
    async mutationFn(wallet: Signer) {
      const token = await signIn(chain, wallet, location.origin);
      // A prompt can outlast a disconnection, which must leave nobody signed in.
      if (session.get().kind !== 'none')
        keepSignIn(chain.config, { account: wallet.address, token });
    },
  });

  if (!signer?.signMessage) {
    return (
      <Notice tone="neutral">
        {kind === 'address'
          ? 'Posts open with a signed message, which an address alone cannot give. Connect its wallet.'
          : `${name} did not offer to sign messages, which posts need. Connect it again, or use another wallet with this account.`}
      </Notice>
    );
  }
  if (signing.isPending && kind !== 'demo') {
    const actions = (
      <>
        {appLink && isPhone() && (
          <LinkButton size="sm" to={appLink}>
            Open {name}
          </LinkButton>
        )}
        <Button size="sm" onClick={signing.reset}>
          Stop waiting
        </Button>
      </>
    );
    return (
      <Notice title={`Confirm in ${name}.`} action={actions}>
        Check that the message begins “Sign in to {location.origin}”.
      </Notice>
    );
  }
  const start = (
    <Button
      size="sm"
      variant={isOwn || isHolder ? 'primary' : 'secondary'}
      busy={signing.isPending}
      onClick={() => signing.mutate(signer)}
    >
      Sign in
    </Button>
  );
  return signing.error ? (
    <Notice tone="danger" action={start}>
      {describeError(signing.error).message}
    </Notice>
  ) : (
    <Notice tone="neutral" icon={LockOpen} action={start}>
      Sign in to {isOwn ? 'write for your holders' : 'read what your keys open'}. You sign a
      message, which costs nothing.
    </Notice>
  );
}
