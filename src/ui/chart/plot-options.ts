import UPlot from 'uplot';
import { colourToken, type ChartData } from './chart-data.ts';

const DIGIT_WIDTH_PX = 7;
const DAY = 86_400;
/** A shorter history is widened to this, so that its axis has whole minutes to show. */
const LEAST_SECONDS_SHOWN = 600;
const DAY_FORMAT = new Intl.DateTimeFormat(undefined, { month: 'short', day: 'numeric' });
const TIME_FORMAT = new Intl.DateTimeFormat(undefined, { hour: 'numeric', minute: '2-digit' });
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
  return ticks.map((tick) => {
    const date = new Date(tick * 1000);
    const isMidnight = date.getHours() + date.getMinutes() === 0;
    return (step >= DAY || isMidnight ? DAY_FORMAT : TIME_FORMAT).format(date);
  });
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
  const lastX = data.x.at(-1) ?? 0;
  const firstX = Math.min(data.x[0] ?? 0, lastX - (isTime ? LEAST_SECONDS_SHOWN : 1));
  const isBrief = firstX !== data.x[0];

  return {
    width: element.clientWidth,
    height: element.clientHeight,
    padding: [8, 26, 0, 0],
    // Snapping points to pixels makes a straight line wobble.
    pxAlign: data.stepped === true,
    legend: { show: false },
    cursor: { y: false, drag: { x: false, y: false } },
    scales: {
      x: { time: isTime, range: [firstX, lastX] },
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
          points: { show: isBrief, size: 7, fill: colour },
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
