import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain, useLive } from '#chain/context.ts';
import { describeError } from '#client/errors/errors.ts';
import { readAccount } from '#client/ledger/accounts.ts';
import { fundWithFriendbot } from '#client/sandbox/controls.ts';
import { Button, type ButtonLook } from '#ui/controls/button.tsx';
import { Text } from '#ui/text/text.tsx';

interface FriendbotButtonProps extends ButtonLook {
  account: string;
  onFunded?: () => void;
}

/** Renders nothing on a network without a friendbot. */
export function FriendbotButton({ account, onFunded, ...look }: FriendbotButtonProps): ReactNode {
  const chain = useChain();
  const { friendbotUrl } = chain.config;
  const live = useLive();
  const funding = useMutation({
    // Busy until RPC has the account too.
    mutationFn: (url: string) =>
      fundWithFriendbot(url, account).then(() => readAccount(chain, account)),
    onSettled: () => live.refreshBalances(),
    onSuccess: () => onFunded?.(),
  });
  if (!friendbotUrl) return null;
  return (
    <>
      <Button
        variant="primary"
        {...look}
        busy={funding.isPending}
        onClick={() => funding.mutate(friendbotUrl)}
      >
        Get test XLM
      </Button>
      {funding.isError && (
        <div role="alert">
          <Text size="sm" tone="danger">
            {describeError(funding.error).message}
          </Text>
        </div>
      )}
    </>
  );
}
