import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import UPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { useTheme } from '../styles/theme.ts';
import type { ChartData } from './chart-data.ts';
import styles from './chart.module.css';
import { plotOptions } from './plot-options.ts';

export interface PlotProps {
  data: ChartData;
  onPoint: (index: number | undefined) => void;
}

export function Plot({ data, onPoint }: PlotProps): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const draw = useEffectEvent((element: HTMLElement) => {
    const columns: UPlot.AlignedData = [
      [...data.x],
      ...data.series.map(({ values }) => [...values]),
    ];
    return new UPlot(plotOptions(element, data, onPoint), columns, element);
  });
  // Compared by content, so that callers need not memoise their arrays to avoid a redraw.
  const picture = JSON.stringify([data, useTheme()]);

  useEffect(() => {
    const element = holder.current;
    if (!element) return undefined;
    const plot = draw(element);
    const observer = new ResizeObserver(() =>
      plot.setSize({ width: element.clientWidth, height: element.clientHeight }),
    );
    observer.observe(element);
    return () => {
      observer.disconnect();
      plot.destroy();
    };
  }, [picture]);

  return <div ref={holder} className={styles.canvas} />;
}
