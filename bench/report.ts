import { arch, availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';

export const MISSED = 'missed';

/** Marks a figure that is outside its target. */
export function judged(figure: string, isMet: boolean): string {
  return isMet ? figure : `**${figure} (${MISSED})**`;
}

export function formatNumber(value: number, fractionDigits = 0): string {
  return value.toLocaleString('en-US', {
    minimumFractionDigits: fractionDigits,
    maximumFractionDigits: fractionDigits,
  });
}

export function formatKb(bytes: number, fractionDigits = 1): string {
  return `${formatNumber(bytes / 1000, fractionDigits)} kB`;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/** In Markdown. The first column holds names, and the others figures. */
export function table(header: string[], rows: string[][]): string {
  const widths = header.map((title, column) =>
    Math.max(3, title.length, ...rows.map((row) => row[column]?.length ?? 0)),
  );
  const line = (cells: string[]): string => {
    const padded = widths.map((width, column) =>
      column === 0 ? cells[column]?.padEnd(width) : cells[column]?.padStart(width),
    );
    return `| ${padded.join(' | ')} |`;
  };
  const rule = widths.map((width, column) => (column === 0 ? '-' : ':').padStart(width, '-'));
  return [header, rule, ...rows].map(line).join('\n');
}

/** Call it before the work starts, for the load to be that of everything else. */
export function describeMachine(browserVersion: string): string {
  const processor = `${availableParallelism()} cores of ${cpus()[0]?.model.trim() ?? 'unknown'}`;
  const memory = `${formatNumber(totalmem() / 2 ** 30)} GiB`;
  const software = `${type()} ${arch()}, Node ${process.versions.node}, Chromium ${browserVersion}`;
  return `${processor}, ${memory}, ${software}. Load average at the start: ${loadavg()[0]?.toFixed(1)}.`;
}
