import type { ReactNode } from 'react';
import { parseAmount, type AmountRules } from '#client/input/amount.ts';
import { refuse, type Parsed } from '#client/input/parsed.ts';
import { formatAmount, formatTokenAmount, formatXlm, minAmount } from '#client/tokens/amounts.ts';
import { FEE_ALLOWANCE, maxSpendable, type Balance } from '#client/tokens/balances.ts';
import type { Token } from '#client/tokens/tokens.ts';
import { Button } from '#ui/controls/button.tsx';
import { Skeleton } from '#ui/feedback/skeleton.tsx';
import { Row } from '#ui/layout/layout.tsx';
import { useChain } from '../context.ts';
import { useBalance, useToken } from '../queries/tokens.ts';
import { TypedField, type TypedFieldProps } from './typed-field.tsx';
import { useTypedInput, type Drafted, type TypedInput } from './typed-input.ts';

interface AmountOptions extends AmountRules, Drafted {
  /** The account that will pay: its balance is shown and checked, and "Max" is offered. */
  payer?: string;
  initial?: bigint;
}

export interface AmountInput extends TypedInput<bigint> {
  token: Token | undefined;
  balance: Balance | 'loading' | 'unavailable' | undefined;
  /** What "Max" fills in. */
  most: bigint | undefined;
}

/** Without grouping, so that it never has two readings. */
function toText(value: bigint | undefined, token: Token | undefined): string {
  return value === undefined || !token
    ? ''
    : formatAmount(value, token.decimals, { grouping: false });
}

function describeShortfall({ token, amount, spendable }: Balance): string {
  const limit = formatTokenAmount(spendable, token);
  return spendable < amount
    ? `You can spend ${limit}; the rest must stay in your account.`
    : `You have only ${limit}.`;
}

export function useAmountInput(
  tokenAddress: string | undefined,
  { payer, initial, draft, ...rules }: AmountOptions = {},
): AmountInput {
  const chain = useChain();
  const token = useToken(tokenAddress);
  const { data: balance, isError } = useBalance(tokenAddress, payer);
  // An unfunded account or a missing trustline is left to the review, which offers the fix.
  const usable = balance?.problem === undefined ? balance : undefined;

  const parse = (text: string): Parsed<bigint> => {
    if (!token) return refuse('The token’s details have not loaded yet.');
    const parsed = parseAmount(text, token, rules);
    return parsed.ok && usable && parsed.value > usable.spendable
      ? refuse(describeShortfall(usable))
      : parsed;
  };
  const input = useTypedInput('amount', parse, toText(initial, token), draft);
  if (payer === undefined) return { ...input, token, balance: undefined, most: rules.max };
  const affordable = usable && maxSpendable(chain, usable);
  return {
    ...input,
    token,
    balance: balance ?? (isError ? 'unavailable' : 'loading'),
    most: affordable === undefined ? undefined : minAmount(affordable, rules.max ?? affordable),
  };
}

function BalanceNote({ balance }: { balance: NonNullable<AmountInput['balance']> }): ReactNode {
  if (balance === 'loading') return <Skeleton width="14ch" />;
  if (balance === 'unavailable') return 'Balance unavailable';
  if (balance.problem === 'no-account') return 'Account not funded yet';
  if (balance.problem === 'no-trustline') return `No ${balance.token.symbol} trustline yet`;
  return `Balance ${formatTokenAmount(balance.amount, balance.token)}`;
}

interface AmountFieldProps extends TypedFieldProps<AmountInput> {
  /** Buttons that each add so many whole tokens. */
  steps?: readonly number[];
}

function StepButtons({
  input,
  steps,
}: Required<Pick<AmountFieldProps, 'input' | 'steps'>>): ReactNode {
  const { token, value = 0n } = input;
  const add = (step: number): void =>
    token && input.setText(toText(value + BigInt(step) * 10n ** BigInt(token.decimals), token));
  return (
    <Row gap={2}>
      {steps.map((step) => (
        <Button key={step} size="sm" onClick={() => add(step)}>
          +{step.toLocaleString()}
        </Button>
      ))}
    </Row>
  );
}

export function AmountField({ input, hint, steps, ...field }: AmountFieldProps): ReactNode {
  const { token, balance, most, value } = input;
  const keepsFeeMoney =
    typeof balance === 'object' &&
    value !== undefined &&
    value === most &&
    value + FEE_ALLOWANCE === balance.spendable;
  const suffix = (
    <>
      {token?.symbol}
      {most !== undefined && most > 0n && (
        <Button size="sm" variant="ghost" onClick={() => input.setText(toText(most, token))}>
          Max
        </Button>
      )}
    </>
  );
  return (
    <TypedField
      inputMode="decimal"
      placeholder="0"
      corner={balance && <BalanceNote balance={balance} />}
      suffix={suffix}
      hint={
        keepsFeeMoney
          ? `This leaves your account’s reserve, and ${formatXlm(FEE_ALLOWANCE)} for network fees.`
          : hint
      }
      input={input}
      {...field}
    >
      {steps && <StepButtons input={input} steps={steps} />}
    </TypedField>
  );
}
