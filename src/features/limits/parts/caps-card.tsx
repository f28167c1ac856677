import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { AmountField, useAmountInput } from '#chain/fields/amount-field.tsx';
import { useTextDraft } from '#chain/fields/drafts.ts';
import { TokenField } from '#chain/fields/token-field.tsx';
import { useToken } from '#chain/queries/tokens.ts';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { TokenMark } from '#chain/views/token-mark.tsx';
import { maxAmount } from '#client/tokens/amounts.ts';
import { belongsTo } from '#client/transactions/records.ts';
import { Button } from '#ui/controls/button.tsx';
import { ProgressBar } from '#ui/data/bars.tsx';
import { Card, Inset } from '#ui/layout/card.tsx';
import { Form, Grid, Row } from '#ui/layout/layout.tsx';
import { Text } from '#ui/text/text.tsx';
import { Time } from '#ui/text/time.tsx';
import { type Cap, capsAt, withCap } from '#wallet/limits/own-limits.ts';
import { spentInDay } from '#wallet/limits/spending.ts';
import { useRecords } from '#wallet/records/use-records.ts';
import type { LimitsProps } from './limits-props.ts';

type SetCap = (token: string, amount: bigint | undefined) => void;

function CapInForce(props: { cap: Cap; spent: bigint | undefined; setCap: SetCap }): ReactNode {
  const { cap, spent, setCap } = props;
  const { token, amount, next } = cap;
  const symbol = useToken(token)?.symbol ?? '';
  const left = spent === undefined ? undefined : maxAmount(amount - spent, 0n);
  return (
    <Inset>
      <Row justify="between">
        <Text strong>
          <TokenMark token={token} /> <TokenAmount token={token} value={amount} /> a day
        </Text>
        <Button size="sm" onClick={() => setCap(token, next ? amount : undefined)}>
          {next ? 'Keep' : 'Remove'} {symbol} cap
        </Button>
      </Row>
      <ProgressBar
        label={`Used of the ${symbol} cap`}
        fraction={Number(spent ?? 0n) / Number(amount)}
        tone={left === 0n ? 'warning' : 'accent'}
        start={
          <>
            <TokenAmount token={token} value={spent} /> put in
          </>
        }
        end={
          <>
            <TokenAmount token={token} value={left} /> left
          </>
        }
      />
      {next && (
        <Text size="sm" tone="warning">
          {next.amount === undefined ? (
            'It ends'
          ) : (
            <>
              It rises to <TokenAmount token={token} value={next.amount} />
            </>
          )}{' '}
          on <Time at={next.from} />.
        </Text>
      )}
    </Inset>
  );
}

function CapForm({ caps, setCap }: { caps: Cap[]; setCap: SetCap }): ReactNode {
  const [token, setToken] = useTextDraft('cap/token', useChain().nativeToken);
  const input = useAmountInput(token, { min: 0n, draft: 'cap/amount' });
  const { value } = input;
  const isRaise = caps.some((cap) => cap.token === token && (value ?? 0n) > cap.amount);
  const submit = (): void => {
    if (value === undefined) return;
    setCap(token, value);
    input.reset();
  };
  return (
    <Form label="Set a daily cap" onSubmit={submit}>
      <Grid min={9} stretch>
        <TokenField value={token} onChange={setToken} withDelisted />
        <AmountField label="Most in a day" input={input} />
      </Grid>
      <Button type="submit" variant="primary" block blockedBy={input.problem} hideReason>
        {isRaise ? 'Raise the cap in 24 hours' : 'Set the cap'}
      </Button>
    </Form>
  );
}

export function CapsCard({
  limits,
  now,
  change,
  account,
}: LimitsProps & { account: string }): ReactNode {
  const chain = useChain();
  const records = useRecords(account)?.filter((record) => belongsTo(chain, record));
  const caps = capsAt(limits, now);
  const setCap: SetCap = (token, amount) =>
    change((current) => withCap(current, { token, amount }, now));
  return (
    <Card
      title="Daily cap"
      description="Over any 24 hours, for each token that you give one. Lowering it holds at once; raising or removing it takes 24 hours."
    >
      {caps.map((cap) => (
        <CapInForce
          key={cap.token}
          cap={cap}
          spent={records && spentInDay(records, cap.token, now)}
          setCap={setCap}
        />
      ))}
      <CapForm caps={caps} setCap={setCap} />
    </Card>
  );
}
