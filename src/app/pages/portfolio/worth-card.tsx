import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { sumAmounts } from '#client/tokens/amounts.ts';
import { LinkButton } from '#ui/controls/button.tsx';
import { Figure } from '#ui/data/figure.tsx';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { Card } from '#ui/layout/card.tsx';
import type { Tone } from '#ui/styles/tone.ts';
import { Text } from '#ui/text/text.tsx';
import { DollarTotal } from './dollar-total.tsx';
import { type Amounts, byToken } from './worth.ts';

interface Line {
  label: string;
  /** The id of the section that has the details and the buttons. */
  section: string;
  /** Undefined when they could not be read. */
  amounts: Amounts | undefined;
}

function WorthLine({ label, section, amounts }: Line): ReactNode {
  if (!amounts?.length) {
    return (
      <KeyValue label={label}>
        <Text as="span" tone="muted">
          {amounts ? 'Nothing' : 'Unavailable'}
        </Text>
      </KeyValue>
    );
  }
  return (
    <KeyValue label={<a href={`#${section}`}>{label}</a>}>
      {amounts.map(({ token, value }) => (
        <div key={token}>
          <TokenAmount token={token} value={value} />
        </div>
      ))}
    </KeyValue>
  );
}

interface WorthCardProps {
  title: string;
  lines: Line[];
  /** Of the total, when there is anything. */
  tone?: Tone;
  /** Names a button that leads to the first section with anything in it. */
  action?: string;
}

/** The total in XLM, and its parts in every token. A total that would miss a part is not given. */
export function WorthCard({ title, lines, tone, action }: WorthCardProps): ReactNode {
  const { nativeToken } = useChain();
  const all = lines.flatMap(({ amounts }) => amounts ?? []);
  const inXlm = all.filter(({ token }) => token === nativeToken).map(({ value }) => value);
  const isWhole = lines.every(({ amounts }) => amounts);
  const first = lines.find(({ amounts }) => amounts?.length);
  const button = action && first && (
    <LinkButton size="sm" variant="primary" to={`#${first.section}`}>
      {action}
    </LinkButton>
  );
  return (
    <Card title={title} actions={button}>
      {isWhole ? (
        <Figure
          tone={all.length > 0 ? tone : undefined}
          caption={all.length > inXlm.length && 'and other tokens'}
        >
          <TokenAmount token={nativeToken} value={sumAmounts(inXlm)} />
        </Figure>
      ) : (
        <Figure tone="neutral">Unavailable</Figure>
      )}
      <KeyValues>
        {lines.map((line) => (
          <WorthLine key={line.label} {...line} />
        ))}
      </KeyValues>
      <DollarTotal amounts={isWhole ? byToken(all) : undefined} />
    </Card>
  );
}
