import { seriesToken } from '../styles/tone.ts';
import { formatTime } from '../text/format-time.ts';

export interface Series {
  label: string;
  /** One value for each x; null leaves a gap. Floats are fine here: a chart only draws. */
  values: readonly (number | null)[];
  /** For a reference such as a floor or a threshold. */
  dashed?: boolean;
}

export interface ChartData {
  /** Ascending. Unix seconds, unless `xLabel` is given. */
  x: readonly number[];
  /** Names an x axis that counts something other than time, such as "Supply". */
  xLabel?: string;
  series: readonly Series[];
  /** Holds each value until the next, as a price does between trades. */
  stepped?: boolean;
  /** Writes a value with its unit, for the read-out and the table. */
  formatValue: (value: number) => string;
  /** Fixes the y axis, as from 0 to 100 for odds. */
  yRange?: readonly [number, number];
  /** Follows each number on the y axis, such as "%". */
  ySuffix?: string;
  /** Draws a vertical line at this x, such as the present supply. */
  markX?: number;
}

export function formatX({ x, xLabel }: ChartData, index: number): string {
  const value = x[index] ?? 0;
  return xLabel === undefined
    ? formatTime(value, 'dateTime')
    : `${xLabel} ${value.toLocaleString()}`;
}

export function formatY({ formatValue }: ChartData, series: Series, index: number): string {
  const value = series.values[index];
  return value === null || value === undefined ? 'no value' : formatValue(value);
}

export function colourToken(series: Series, index: number): string {
  return series.dashed ? '--line-strong' : seriesToken(index);
}
