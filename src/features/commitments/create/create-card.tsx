import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useChain } from '#chain/context.ts';
import { AmountField, useAmountInput } from '#chain/fields/amount-field.tsx';
import { useTextDraft } from '#chain/fields/drafts.ts';
import { TokenField } from '#chain/fields/token-field.tsx';
import { useTypedInput } from '#chain/fields/typed-input.ts';
import { useLedgerTime } from '#chain/ledger-time.ts';
import { useShortfall } from '#chain/queries/shortfall.ts';
import { ShortfallNotice } from '#chain/views/shortfall-notice.tsx';
import type { Terms } from '#client/commitments/formulas.ts';
import { createCommitmentIntent } from '#client/commitments/intents.ts';
import { readListedVaults } from '#client/commitments/reads.ts';
import { makeRules, SECONDS_PER_DAY } from '#client/commitments/rules.ts';
import { describeTerms } from '#client/commitments/wording.ts';
import type { Overview } from '#client/generated/commitments.ts';
import { formatTokenAmount } from '#client/tokens/amounts.ts';
import { formatRounded } from '#client/tokens/rounding.ts';
import type { Token } from '#client/tokens/tokens.ts';
import type { Intent } from '#client/transactions/intent.ts';
import { ActionBar } from '#ui/layout/action-bar.tsx';
import { Card, Inset } from '#ui/layout/card.tsx';
import { Form } from '#ui/layout/layout.tsx';
import { formatTime } from '#ui/text/format-time.ts';
import { BulletList } from '#ui/text/text.tsx';
import { useAccount } from '#wallet/context.ts';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';
import { GoalField } from '../parts/goal-field.tsx';
import { parseGoal, useGoals } from '../parts/goals.ts';
import { commitmentPath } from '../paths.ts';
import { overviewQuery } from '../queries.ts';
import { cautionsOn } from './cautions.ts';
import { RuleFields } from './rule-fields.tsx';
import { useRuleInputs } from './use-rule-inputs.ts';

interface Draft {
  token: Token;
  terms: Terms;
  unlockDate: string;
}

function describeClosure(overview: Overview | undefined, isError: boolean): string | undefined {
  if (overview) return overview.is_paused ? 'New commitments are paused for now.' : undefined;
  return isError ? 'The yield fee could not be read from the network.' : undefined;
}

export function CreateCard(): ReactNode {
  const chain = useChain();
  const navigate = useNavigate();
  const now = useLedgerTime(60);
  const { data: overview, isError } = useQuery(overviewQuery(chain));
  const [tokenAddress, setTokenAddress] = useTextDraft('commitment/token', chain.nativeToken);
  const amount = useAmountInput(tokenAddress, { payer: useAccount(), draft: 'commitment/amount' });
  const goal = useTypedInput('goal', parseGoal, '', 'commitment/goal');
  const { setGoal } = useGoals();
  const shortfall = useShortfall('commitments', tokenAddress);
  const rules = useRuleInputs();

  let draft: Draft | undefined;
  if (amount.token && amount.value && rules.choices && overview && now) {
    draft = {
      token: amount.token,
      terms: {
        amount: amount.value,
        rules: makeRules(rules.choices, amount.value),
        yield_fee_bps: overview.config.yield_fee_bps,
      },
      unlockDate: formatTime(now + BigInt(rules.choices.durationDays) * SECONDS_PER_DAY),
    };
  }

  async function intentFor(owner: string, made: Draft): Promise<Intent<string>> {
    const { token, terms, unlockDate } = made;
    const vaults = (await readListedVaults(chain)).filter(({ asset }) => asset === token.address);
    const headline = `${formatRounded(terms.amount, token)} is put away`;
    return {
      ...createCommitmentIntent(chain, { ...made, owner, vaultCount: vaults.length }),
      cautions: cautionsOn(terms.rules),
      tell: () => ({
        headline,
        lines: [`Day 1 of ${terms.rules.duration_days}. It unlocks on ${unlockDate}.`],
      }),
    };
  }

  return (
    <Card title="Make a commitment">
      <Form label="Make a commitment">
        <TokenField value={tokenAddress} onChange={setTokenAddress} />
        <ShortfallNotice contract="commitments" tokens={[tokenAddress]} />
        <AmountField label="Amount" input={amount} />
        <GoalField input={goal} />
        <RuleFields inputs={rules} />
        {draft && (
          <Inset>
            <BulletList items={describeTerms(draft.terms, draft.token, draft.unlockDate)} />
          </Inset>
        )}
        <ActionBar>
          <TransactionButton<string>
            draft="commitment"
            block
            blockedBy={
              describeClosure(overview, isError) ??
              shortfall ??
              amount.problem ??
              goal.problem ??
              rules.problem
            }
            intent={draft && ((owner) => intentFor(owner, draft))}
            keep={(id) => setGoal(id, goal.value ?? '')}
            onConfirmed={(id) => void navigate(commitmentPath(id))}
          >
            Commit{draft && ` ${formatTokenAmount(draft.terms.amount, draft.token)}`}
          </TransactionButton>
        </ActionBar>
      </Form>
    </Card>
  );
}
