import { useQuery } from '@tanstack/react-query';
import { ArrowRight, KeyRound, LockKeyhole, Scale } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useChain } from '#chain/context.ts';
import { TokenAmount } from '#chain/views/token-amount.tsx';
import { usePageTitle } from '#ui/layout/page.tsx';
import styles from './hero.module.css';
import { poolStatisticsQuery } from './queries.ts';

const WAYS_TO_BACK = [
  {
    to: '/markets',
    icon: Scale,
    title: 'Back an outcome',
    text: 'Stake on it. Those who are right share the pot.',
  },
  {
    to: '/creators',
    icon: KeyRound,
    title: 'Back a creator',
    text: 'Buy their keys, and sell them back whenever you like.',
  },
  {
    to: '/commitments',
    icon: LockKeyhole,
    title: 'Back yourself',
    text: 'Lock funds for a time, under a loss limit that you set.',
  },
];

function StakedSoFar(): ReactNode {
  const chain = useChain();
  const { data, isError } = useQuery(poolStatisticsQuery(chain));
  const volume = data?.platform_stats.total_volume;
  if (isError || volume === 0n) return null;
  return (
    <>
      <strong>
        <TokenAmount token={chain.nativeToken} value={volume} whole />
      </strong>{' '}
      {data && 'staked so far'}
    </>
  );
}

export function Hero(): ReactNode {
  const heading = usePageTitle('Home');
  return (
    <div className={styles.hero}>
      <div>
        <h1 ref={heading} tabIndex={-1} className={styles.title}>
          Put money behind <em>what you believe.</em>
        </h1>
        <p className={styles.lede}>
          Three ways to take a position, all held by open contracts on Stellar. Look around without
          a wallet; you see every amount and fee before you sign.
        </p>
        <p className={styles.figure}>
          <StakedSoFar />
        </p>
      </div>
      <ul className={styles.ways}>
        {WAYS_TO_BACK.map(({ to, icon: Icon, title, text }) => (
          <li key={to}>
            <Link to={to} className={styles.way}>
              <span className={styles.icon}>
                <Icon />
              </span>
              <span>
                <strong>{title}</strong> <span className={styles.text}>{text}</span>
              </span>
              <ArrowRight />
            </Link>
          </li>
        ))}
      </ul>
    </div>
  );
}
