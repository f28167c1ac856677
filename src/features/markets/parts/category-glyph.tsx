import {
  ChartLine,
  CloudSun,
  Coins,
  Cpu,
  Drama,
  FlaskConical,
  Landmark,
  type LucideIcon,
  Plane,
  Shapes,
  Trophy,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { seriesStyle } from '#ui/styles/tone.ts';
import styles from './category-glyph.module.css';

/** Anyone can invent a category, so each glyph has the words that usually mean it, and a colour. */
const GLYPHS: [words: RegExp, icon: LucideIcon, series: number][] = [
  [/\b(sports?|\w+ball|soccer|tennis|cricket|racing|rowing|chess|games?)\b/i, Trophy, 0],
  [/\b(crypto|bitcoin|btc|eth|stellar|xlm|defi)\b/i, Coins, 1],
  [/\b(weather|climate)\b/i, CloudSun, 2],
  [/\b(culture|music|films?|movies?|tv|arts?|books?|entertainment)\b/i, Drama, 3],
  [/\b(politics|elections?|law|world)\b/i, Landmark, 4],
  [/\b(science|space|health)\b/i, FlaskConical, 5],
  [/\b(tech|technology|ai|software)\b/i, Cpu, 6],
  [/\b(travel|transport)\b/i, Plane, 4],
  [/\b(prices?|finance|economy|economics|stocks?|business)\b/i, ChartLine, 2],
];
const NEUTRAL_SERIES = 7;

/** A picture beside a category's name, which it does not replace. */
export function CategoryGlyph({ category }: { category: string }): ReactNode {
  const [, Icon = Shapes, series = NEUTRAL_SERIES] =
    GLYPHS.find(([words]) => words.test(category)) ?? [];
  return (
    <span aria-hidden className={styles.glyph} style={seriesStyle(series)}>
      <Icon />
    </span>
  );
}
