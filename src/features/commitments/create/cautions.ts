import type { CommitmentRules } from '#client/generated/commitments.ts';
import type { Caution } from '#client/transactions/intent.ts';

/** For rules that go far past every preset. */
export function cautionsOn(rules: CommitmentRules): Caution[] {
  const { duration_days, max_loss_percent, early_exit_penalty } = rules;
  return [
    duration_days > 366 && 'It is locked for more than a year.',
    max_loss_percent > 50 && `You can lose ${max_loss_percent}% of it, even if you wait.`,
    early_exit_penalty > 25 && `Leaving early would cost ${early_exit_penalty}% of it.`,
  ].flatMap((title) => (title ? { title } : []));
}
