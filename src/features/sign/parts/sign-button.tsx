import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useEffect, useRef } from 'react';
import { useChain } from '#chain/context.ts';
import {
  addSignature,
  examine,
  type Proposal,
  whyCannotSign,
} from '#client/cosigning/cosigning.ts';
import { describeError } from '#client/errors/errors.ts';
import type { Signer } from '#client/transactions/signer.ts';
import { Button } from '#ui/controls/button.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { Text } from '#ui/text/text.tsx';
import { useSession, useWallet, useWrongNetwork } from '#wallet/context.ts';
import { withPromptTracking } from '#wallet/transaction/prompts.ts';
import { StrayPromptNotice, WhatToCompare } from '#wallet/transaction/wallet-notices.tsx';

interface SignButtonProps {
  proposal: Proposal;
  onSigned: (envelope: string) => void;
}

export function SignButton({ proposal, onSigned }: SignButtonProps): ReactNode {
  const chain = useChain();
  const { isChoosing } = useWallet();
  const { kind, name = '', signer } = useSession();
  const wrongNetwork = useWrongNetwork();
  const asking = useRef<AbortController>(undefined);
  useEffect(() => () => asking.current?.abort(), []);

  const signing = useMutation({
    async mutationFn(wallet: Signer) {
      const { signal } = (asking.current = new AbortController());
      const current = await examine(chain, proposal.envelope);
      signal.throwIfAborted();
      const prompting = { wallet: name, title: current.prepared.intent.title, signal };
      return addSignature(chain, current, withPromptTracking(wallet, prompting));
    },
  });

  function cancel(): void {
    asking.current?.abort();
    signing.reset();
  }

  if (signing.isPending) {
    return (
      <>
        <WhatToCompare prepared={proposal.prepared} />
        <Button block onClick={cancel}>
          Cancel
        </Button>
      </>
    );
  }
  const wallet = kind === 'address' ? undefined : signer;
  const refusal = wallet && whyCannotSign(proposal, wallet.address);
  return (
    <>
      <StrayPromptNotice />
      {signing.isError && <Notice tone="danger">{describeError(signing.error).message}</Notice>}
      {refusal && (
        <Text size="sm">{refusal} Pass the link below to a signer who has not signed.</Text>
      )}
      {wallet && !refusal ? (
        <Button
          block
          variant="primary"
          blockedBy={wrongNetwork}
          onClick={() => signing.mutate(wallet, { onSuccess: onSigned })}
        >
          Add my signature
        </Button>
      ) : (
        <Button
          block
          variant={wallet ? 'secondary' : 'primary'}
          onClick={() => isChoosing.set(true)}
        >
          {wallet ? 'Connect another wallet' : 'Connect a wallet to sign'}
        </Button>
      )}
    </>
  );
}
