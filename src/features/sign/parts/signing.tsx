import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { useChain } from '#chain/context.ts';
import { linkFragment } from '#client/cosigning/links.ts';
import { describeError, RpcError } from '#client/errors/errors.ts';
import { Notice } from '#ui/feedback/notice.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { ErrorState } from '#ui/feedback/states.tsx';
import { WithAside } from '#ui/layout/layout.tsx';
import { CallCard } from './call-card.tsx';
import { PasteCard } from './paste-card.tsx';
import { SignaturesCard } from './signatures-card.tsx';
import { proposalQuery } from '../queries.ts';

function Examined({
  text,
  onOpen,
}: {
  text: string;
  onOpen: (envelope: string) => void;
}): ReactNode {
  const { data: proposal, error, refetch } = useQuery(proposalQuery(useChain(), text));
  if (proposal) {
    return (
      <WithAside
        lead={<CallCard proposal={proposal} />}
        aside={<SignaturesCard proposal={proposal} onSigned={onOpen} />}
      />
    );
  }
  if (!error) return <SkeletonBlock height={24} />;
  if (error instanceof RpcError)
    return <ErrorState onRetry={() => void refetch()}>{error.message}</ErrorState>;
  return (
    <>
      <Notice tone="danger" title="This cannot be signed.">
        {describeError(error).message}
      </Notice>
      <PasteCard onOpen={onOpen} />
    </>
  );
}

/** The envelope lives in the address alone, so the address is always the link to pass on. */
export function Signing(): ReactNode {
  const { hash } = useLocation();
  const navigate = useNavigate();
  const open = (envelope: string): void => void navigate({ hash: linkFragment(envelope) });
  return hash ? <Examined key={hash} text={hash} onOpen={open} /> : <PasteCard onOpen={open} />;
}
