import type { ReactNode } from 'react';
import type { Config } from '#client/config.ts';
import { Avatar } from '#ui/data/avatar.tsx';
import { useChain } from '../context.ts';
import { shortAddress } from './address-label.tsx';
import styles from './token-mark.module.css';

interface Mark {
  colour: string;
  /** White strokes on a disc of 24. */
  path: string;
}

const STAR: Mark = {
  colour: '#39466b',
  path: 'M12 5.5q1 5.5 6.5 6.5-5.5 1-6.5 6.5-1-5.5-6.5-6.5 5.5-1 6.5-6.5z',
};
const MARKS = new Map<string, Mark>([
  [
    'USDC',
    {
      colour: '#2563b8',
      path: 'M15 8.5h-4.2a1.75 1.75 0 0 0 0 3.5h2.4a1.75 1.75 0 0 1 0 3.5H9M12 6v2.5M12 15.5V18',
    },
  ],
  [
    'BTC',
    {
      colour: '#c96a0a',
      path: 'M9.5 7.5v9h4a2.25 2.25 0 0 0 0-4.5h-4 3.5a2.25 2.25 0 0 0 0-4.5zM11.8 5.5v2M11.8 16.5v2',
    },
  ],
]);

/** A token that the config does not name shows as its address, since any can call itself USDC. */
export function tokenLabel({ tokens }: Config, address: string): string {
  return Object.keys(tokens).find((symbol) => tokens[symbol] === address) ?? shortAddress(address);
}

/**
 * Goes by the contract and the config's name for it, never by the token's own symbol, which anyone
 * can choose. Any other token gets a square drawn from its address. Decorative: put its name beside it.
 */
export function TokenMark({ token, size = 20 }: { token: string; size?: number }): ReactNode {
  const { nativeToken, config } = useChain();
  const mark = token === nativeToken ? STAR : MARKS.get(tokenLabel(config, token));
  if (!mark) return <Avatar seed={token} size={size} />;
  return (
    <svg aria-hidden viewBox="0 0 24 24" width={size} height={size} className={styles.mark}>
      <circle cx="12" cy="12" r="12" fill={mark.colour} stroke="none" />
      <path d={mark.path} />
    </svg>
  );
}
