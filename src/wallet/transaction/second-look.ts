// What happens between the user's "Confirm" and the wallet's prompt.
import { formatRounded } from '#client/tokens/rounding.ts';
import { isLargeMove, isPastLimit, type LiveFigure } from '#client/transactions/figure.ts';
import type { Caution, Intent } from '#client/transactions/intent.ts';

/** The call as built would be refused, so it must be built again from the ledger's figure. */
export class PastLimitError extends Error {}

function describeMove({ label, token }: LiveFigure, from: bigint, to: bigint): string {
  const [before, after] = [from, to].map((amount) => formatRounded(amount, token));
  return `${label} ${to < from ? 'fell' : 'rose'} from ${before} to ${after}.`;
}

/**
 * Gives the check to run after each review of `intent`. It resolves once the ledger's figure is near
 * one that the user has agreed to, and asks through `askAgain` for as long as it is not.
 */
export function secondLookAt(
  { figure, cautions = [] }: Pick<Intent<unknown>, 'figure' | 'cautions'>,
  askAgain: (cautions: Caution[]) => Promise<void>,
): () => Promise<void> {
  let unanswered = cautions.filter(({ asksTwice }) => asksTwice);
  let agreed = figure?.amount ?? 0n;

  return async () => {
    if (unanswered.length > 0) await askAgain(unanswered);
    unanswered = [];
    if (!figure) return;
    for (;;) {
      const current = await figure.read();
      const move = describeMove(figure, agreed, current);
      if (isPastLimit(figure, current)) throw new PastLimitError(move);
      if (!isLargeMove(figure, agreed, current)) return;
      await askAgain([{ title: move, text: 'Someone else got in first. Nothing is signed yet.' }]);
      agreed = current;
    }
  };
}
