import { Metrics } from '../metrics.ts';
import { figureHelp, type FigureName } from './duty.ts';
import type { Keeper } from './keeper.ts';

/** The server starts before the keeper does, so `current` may have none to give yet. */
export function keeperMetrics(current: () => Keeper | undefined): Metrics {
  const metrics = new Metrics('keeper');
  const readWorking = (): Record<string, number> =>
    Object.fromEntries(
      Object.entries(current()?.health().checks ?? {}).map(([name, { status }]) => [
        name,
        Number(status === 'ok' || status === 'degraded'),
      ]),
    );
  metrics.gauge('check_working', '0 while a check is starting or failing.', readWorking, 'check');
  for (const name of Object.keys(figureHelp) as FigureName[]) {
    metrics.gauge(name, figureHelp[name], () => current()?.figure(name) ?? {}, 'check');
  }
  return metrics;
}
