export type Tone = 'neutral' | 'accent' | 'positive' | 'warning' | 'danger' | 'info';

const SERIES_COLOURS = 8;

/** The token that colours the nth outcome or line, the same in bars, choices and charts. */
export function seriesToken(index: number): string {
  return `--series-${index % SERIES_COLOURS}`;
}

/** Hands that colour to a stylesheet, as `--series`. */
export function seriesStyle(index: number): Record<string, string> {
  return { '--series': `var(${seriesToken(index)})` };
}
