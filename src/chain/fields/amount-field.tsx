import type { ReactNode } from 'react';
import { parseAmount, type AmountRules } from '#client/input/amount.ts';
import { refuse, type Parsed } from '#client/input/parsed.ts';
import { formatXlm, minAmount } from '#client/tokens/amounts.ts';
import { FEE_ALLOWANCE, maxSpendable, type Balance } from '#client/tokens/balances.ts';
import type { Token } from '#client/tokens/tokens.ts';
import { Button } from '#ui/controls/button.tsx';
import { Skeleton } from '#ui/feedback/skeleton.tsx';
import { Row } from '#ui/layout/layout.tsx';
import { Text } from '#ui/text/text.tsx';
import { useChain } from '../context.ts';
import { useBalance, useToken } from '../queries/tokens.ts';
import { DollarValue, useDollarPriceAhead } from '../views/dollar-value.tsx';
import { TokenAmount } from '../views/token-amount.tsx';
import { TokenMark } from '../views/token-mark.tsx';
import { addWholeTokens, describeShortfall, toText } from './amount-text.ts';
import { describeLargeShare } from './large-share.ts';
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

export function useAmountInput(
  tokenAddress: string | undefined,
  { payer, initial, draft, ...rules }: AmountOptions = {},
): AmountInput {
  const chain = useChain();
  const token = useToken(tokenAddress);
  const { data: balance, isError } = useBalance(tokenAddress, payer);
  useDollarPriceAhead(tokenAddress, balance !== undefined);
  // An unfunded account or a missing trustline is left to the review, which offers the fix.
  const usable = balance?.problem === undefined ? balance : undefined;

  const parse = (text: string): Parsed<bigint> => {
    if (!token) return refuse('The token’s details have not loaded yet.');
    const parsed = parseAmount(text, token, rules);
    return parsed.ok && usable && parsed.value > usable.spendable
      ? refuse(describeShortfall(usable, maxSpendable(chain, usable)))
      : parsed;
  };
  const initialText = token && initial !== undefined ? toText(initial, token) : '';
  const input = useTypedInput('amount', parse, initialText, draft);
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
  return (
    <>
      Balance <TokenAmount token={balance.token.address} value={balance.amount} />
    </>
  );
}

interface AmountFieldProps extends TypedFieldProps<AmountInput> {
  /** Buttons that each add so many whole tokens. */
  steps?: readonly number[];
}

function StepButtons({
  input,
  steps,
}: Required<Pick<AmountFieldProps, 'input' | 'steps'>>): ReactNode {
  const { token, text, setText } = input;
  return (
    <Row gap={2}>
      {steps.map((step) => {
        const sum = token && addWholeTokens(text, step, token);
        return (
          <Button
            key={step}
            size="sm"
            blockedBy={sum ? undefined : 'Check the amount first.'}
            hideReason
            onClick={() => sum && setText(sum)}
          >
            +{step.toLocaleString()}
          </Button>
        );
      })}
    </Row>
  );
}

function AmountHint({ input, hint }: Pick<AmountFieldProps, 'input' | 'hint'>): ReactNode {
  const { token, balance, most, value } = input;
  if (!token || value === undefined) return hint;
  const known = typeof balance === 'object' ? balance : undefined;
  const warning =
    value === most && value + FEE_ALLOWANCE === known?.spendable
      ? `This leaves only your account’s reserve, and ${formatXlm(FEE_ALLOWANCE)} for network fees.`
      : known && describeLargeShare(value, known);
  return (
    <>
      <DollarValue token={token.address} value={value} />{' '}
      {warning && (
        <Text as="span" tone="warning">
          {warning}{' '}
        </Text>
      )}
      {hint}
    </>
  );
}

export function AmountField({ input, hint, steps, ...field }: AmountFieldProps): ReactNode {
  const { token, balance, most } = input;
  const suffix = token && (
    <>
      {token.symbol}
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
      prefix={token && <TokenMark token={token.address} />}
      suffix={suffix}
      hint={<AmountHint input={input} hint={hint} />}
      input={input}
      {...field}
    >
      {steps && <StepButtons input={input} steps={steps} />}
    </TypedField>
  );
}
