import { useState, type ReactNode } from 'react';
import textStyles from '../text/text.module.css';
import { colourToken, formatX, formatY, type ChartData } from './chart-data.ts';
import styles from './chart.module.css';
import { LazyPlot } from './lazy-plot.tsx';

const MAX_TABLE_ROWS = 30;

/** Evenly spread indexes that include the first and the last. */
function sampleIndexes(length: number): number[] {
  const count = Math.min(length, MAX_TABLE_ROWS);
  const step = count > 1 ? (length - 1) / (count - 1) : 0;
  return Array.from({ length: count }, (_, row) => Math.round(row * step));
}

interface ChartProps extends ChartData {
  label: string;
  /** Of the plot, in rem. The read-out above it adds about 2. */
  height?: number;
}

/** A line or step chart. The plotting library loads on demand, into room that is already kept. */
export function Chart({ label, height = 14, ...data }: ChartProps): ReactNode {
  const [pointedAt, setPointedAt] = useState<number>();
  const marked = data.markX === undefined ? -1 : data.x.indexOf(data.markX);
  const shown = pointedAt ?? (marked === -1 ? data.x.length - 1 : marked);
  return (
    <figure aria-label={label} className={styles.chart}>
      <div aria-hidden className={styles.readout}>
        {data.series.map((series, index) => (
          <span key={index} className={styles.entry}>
            <span
              className={styles.swatch}
              data-dashed={series.dashed}
              style={{ color: `var(${colourToken(series, index)})` }}
            />
            <bdi>{series.label}</bdi>
            <strong>{formatY(data, series, shown)}</strong>
          </span>
        ))}
        <span className={styles.position}>{shown >= 0 && formatX(data, shown)}</span>
      </div>
      <div aria-hidden className={styles.plot} style={{ height: `${height}rem` }}>
        <LazyPlot data={data} onPoint={setPointedAt} />
      </div>
      <div className={textStyles.visuallyHidden}>
        <table aria-label={label}>
          <thead>
            <tr>
              <th scope="col">{data.xLabel ?? 'Time'}</th>
              {data.series.map((series, index) => (
                <th key={index} scope="col">
                  {series.label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {sampleIndexes(data.x.length).map((row) => (
              <tr key={row}>
                <th scope="row">{formatX(data, row)}</th>
                {data.series.map((series, index) => (
                  <td key={index}>{formatY(data, series, row)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </figure>
  );
}
