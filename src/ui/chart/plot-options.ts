import UPlot from 'uplot';
import { colourToken, type ChartData } from './chart-data.ts';

const DIGIT_WIDTH_PX = 7;
const WHOLE_STEPS = [1, 2, 5]
  .flatMap((step) => [0, 1, 2, 3, 4, 5, 6, 7, 8, 9].map((power) => step * 10 ** power))
  .toSorted((a, b) => a - b);

function formatTimeTicks(
  _plot: UPlot,
  ticks: number[],
  _axis: number,
  _space: number,
  step: number,
): string[] {
  const day: Intl.DateTimeFormatOptions = { month: 'short', day: 'numeric' };
  const time: Intl.DateTimeFormatOptions = {
    hour: 'numeric',
    minute: '2-digit',
    second: step < 60 ? '2-digit' : undefined,
  };
  const format = new Intl.DateTimeFormat(undefined, step >= 86_400 ? day : time);
  return ticks.map((tick) => format.format(tick * 1000));
}

function formatNumberTicks(_plot: UPlot, ticks: number[]): string[] {
  const notation = Math.abs(ticks.at(-1) ?? 0) >= 1e7 ? 'compact' : 'standard';
  return ticks.map((tick) =>
    tick.toLocaleString(undefined, { notation, maximumSignificantDigits: 8 }),
  );
}

function drawMark(plot: UPlot, x: number, colour: string): void {
  plot.ctx.fillStyle = colour;
  plot.ctx.fillRect(plot.valToPos(x, 'x', true), plot.bbox.top, devicePixelRatio, plot.bbox.height);
}

export function plotOptions(
  element: HTMLElement,
  data: ChartData,
  onPoint: (index: number | undefined) => void,
): UPlot.Options {
  // A canvas cannot use CSS variables, so the theme's tokens are read out.
  const style = getComputedStyle(element);
  const token = (name: string): string => style.getPropertyValue(name).trim();
  const axis: UPlot.Axis = {
    stroke: token('--muted'),
    font: `12px ${token('--font')}`,
    ticks: { show: false },
  };
  const { xLabel, markX, yRange, ySuffix = '' } = data;
  const isTime = xLabel === undefined;
  const isOnlyLine = data.series.filter(({ dashed }) => !dashed).length === 1;
  const [onlyX] = data.x.length === 1 ? data.x : [];
  const margin = isTime ? 600 : 1;

  return {
    width: element.clientWidth,
    height: element.clientHeight,
    padding: [8, 20, 0, 0],
    // Snapping points to pixels makes a straight line wobble.
    pxAlign: data.stepped === true,
    legend: { show: false },
    cursor: { y: false, drag: { x: false, y: false } },
    scales: {
      x: { time: isTime, ...(onlyX !== undefined && { range: [onlyX - margin, onlyX + margin] }) },
      y: yRange ? { range: [...yRange] } : {},
    },
    axes: [
      {
        ...axis,
        size: 28,
        space: 90,
        grid: { show: false },
        ...(isTime
          ? { values: formatTimeTicks }
          : { values: formatNumberTicks, incrs: WHOLE_STEPS }),
      },
      {
        ...axis,
        space: 36,
        grid: { stroke: token('--line'), width: 1 },
        values: (plot, ticks) => formatNumberTicks(plot, ticks).map((tick) => tick + ySuffix),
        size: (_plot, labels: string[] | null) =>
          14 + DIGIT_WIDTH_PX * Math.max(2, ...(labels ?? []).map(({ length }) => length)),
      },
    ],
    series: [
      {},
      ...data.series.map((series, index): UPlot.Series => {
        const colour = token(colourToken(series, index));
        return {
          stroke: colour,
          width: series.dashed ? 1 : 2,
          dash: series.dashed ? [5, 5] : undefined,
          fill: isOnlyLine && !series.dashed ? `${colour}1a` : undefined,
          points: { show: onlyX !== undefined, size: 7, fill: colour },
          ...(data.stepped && { paths: UPlot.paths.stepped?.({ align: 1 }) }),
        };
      }),
    ],
    hooks: {
      setCursor: [(plot) => onPoint(plot.cursor.idx ?? undefined)],
      draw: markX === undefined ? [] : [(plot) => drawMark(plot, markX, token('--line-strong'))],
    },
  };
}
