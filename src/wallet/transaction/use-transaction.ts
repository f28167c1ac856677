import { useRef, useState } from 'react';
import { useChain, useLive } from '#chain/context.ts';
import type { Confirmed } from '#client/transactions/execute.ts';
import { useWallet } from '../context.ts';
import type { IntentBuilder } from './run.tsx';

export interface TransactionRunner {
  /**
   * Takes the user through review, signature and confirmation. Resolves to undefined when it did
   * not confirm; the dialog has then said why. Without a wallet it offers to connect one.
   */
  run: <Result>(build: IntentBuilder<Result>) => Promise<Confirmed<Result> | undefined>;
  isBusy: boolean;
}

export function useTransaction(): TransactionRunner {
  const chain = useChain();
  const live = useLive();
  const wallet = useWallet();
  const [isBusy, setBusy] = useState(false);
  // State changes too late to stop the second half of a double click.
  const isRunning = useRef(false);

  async function run<Result>(build: IntentBuilder<Result>): Promise<Confirmed<Result> | undefined> {
    const { signer } = wallet.session.get();
    if (!signer) wallet.isChoosing.set(true);
    if (!signer || isRunning.current) return undefined;
    isRunning.current = true;
    setBusy(true);
    try {
      const { runTransaction } = await import('./run.tsx');
      return await runTransaction({ chain, live, wallet, signer }, build);
    } finally {
      isRunning.current = false;
      setBusy(false);
    }
  }

  return { run, isBusy };
}
