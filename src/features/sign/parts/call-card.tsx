import type { ReactNode } from 'react';
import type { Proposal } from '#client/cosigning/cosigning.ts';
import type { Argument } from '#client/cosigning/wording.ts';
import { KeyValue, KeyValues } from '#ui/data/key-values.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Code, Text, UserText } from '#ui/text/text.tsx';
import { Time } from '#ui/text/time.tsx';
import { ReviewDetails } from '#wallet/transaction/review-details.tsx';

/** Addresses are given whole: one that shares its first and last letters is cheap to make. */
function ArgumentLine({ label, value, meaning }: Argument): ReactNode {
  return (
    <KeyValue
      label={label}
      hint={
        meaning &&
        value && (
          <>
            Passed as <Code>{value}</Code>
          </>
        )
      }
    >
      {meaning ? (
        <UserText>{meaning}</UserText>
      ) : (
        <Code>
          <UserText>{value}</UserText>
        </Code>
      )}
    </KeyValue>
  );
}

export function CallCard({
  proposal: { prepared, args, hash },
}: {
  proposal: Proposal;
}): ReactNode {
  return (
    <Card title={prepared.intent.title}>
      <KeyValues>
        {args.map((each) => (
          <ArgumentLine key={each.label} {...each} />
        ))}
        <KeyValue label="Valid until">
          <Time at={prepared.validUntil} />
        </KeyValue>
        <KeyValue label="Transaction hash">
          <Code>{hash}</Code>
        </KeyValue>
      </KeyValues>
      {args.some(({ isRaw }) => isRaw) && (
        <Text size="sm" tone="muted">
          An amount above is in its token’s smallest unit: 10000000 is 1 XLM.
        </Text>
      )}
      <ReviewDetails prepared={prepared} rebuiltBecause={undefined} />
    </Card>
  );
}
