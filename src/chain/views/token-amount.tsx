import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { formatTokenAmount } from '#client/tokens/amounts.ts';
import { formatRounded } from '#client/tokens/rounding.ts';
import { Skeleton } from '#ui/feedback/skeleton.tsx';
import { VisuallyHidden } from '#ui/text/text.tsx';
import { useChain } from '../context.ts';
import { tokenQuery } from '../queries/tokens.ts';
import { useStore } from '../store.ts';
import { DollarValue } from './dollar-value.tsx';
import { showsExactFigures } from './exact-figures.tsx';
import styles from './token-amount.module.css';

/**
 * The text of the element is the exact figure, for screen readers and for copying. The round one is
 * drawn in its place until it is tapped.
 */
function Rounded({ rounded, exact }: { rounded: string; exact: string }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    // oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/no-static-element-interactions -- A stop on every figure would bury the controls: the keyboard has `ExactFiguresSwitch`.
    <span
      className={styles.rounded}
      title={exact}
      onClick={({ currentTarget }) => {
        if (!currentTarget.closest('a, button, label')) setOpen(!isOpen);
      }}
    >
      {isOpen ? (
        exact
      ) : (
        <>
          <span aria-hidden data-rounded={rounded} />
          <VisuallyHidden>{exact}</VisuallyHidden>
        </>
      )}
    </span>
  );
}

interface TokenAmountProps {
  token: string;
  /** In the token's smallest unit. A placeholder is shown while it is undefined. */
  value: bigint | undefined;
  /** Drops the decimals of a headline, unless it is a small sum. */
  whole?: boolean;
  /** Every digit, for a figure that is signed. */
  exact?: boolean;
  /** Puts a plus before a gain. */
  signed?: boolean;
  /** Adds its worth in dollars. For wherever the user decides on the amount. */
  dollars?: boolean;
}

export function TokenAmount({
  token: address,
  value,
  whole,
  exact: isAlwaysExact,
  signed,
  dollars,
}: TokenAmountProps): ReactNode {
  const { data: token, isError } = useQuery(tokenQuery(useChain(), address));
  const isExact = useStore(showsExactFigures) || isAlwaysExact;
  if (!token && isError) return 'Unavailable';
  if (!token || value === undefined) return <Skeleton width="9ch" />;
  const sign = signed && value > 0n ? '+' : '';
  const exact = sign + formatTokenAmount(value, token);
  const fractionDigits = whole ? 0 : undefined;
  const rounded = isExact ? exact : sign + formatRounded(value, token, { fractionDigits });
  return (
    <>
      <span translate="no" className={styles.amount}>
        {rounded === exact ? exact : <Rounded rounded={rounded} exact={exact} />}
      </span>
      {dollars && (
        <>
          {' '}
          <DollarValue token={address} value={value} />
        </>
      )}
    </>
  );
}
