import { setTimeout } from 'node:timers/promises';
import type { Logger } from './logger.ts';

export interface Service {
  /** Resolves once nothing of the service is left running. */
  stop(): Promise<void>;
}

/** Waits `ms`, or less if `signal` aborts. Never rejects. */
export async function pause(ms: number, signal: AbortSignal): Promise<void> {
  await setTimeout(ms, undefined, { signal }).catch(() => {});
}

/** Stops `service` on SIGINT or SIGTERM. A second signal ends the process at once, as usual. */
export async function runUntilSignal(service: Service, logger: Logger): Promise<void> {
  const signal = await new Promise<NodeJS.Signals>((resolve) => {
    const onSignal = (received: NodeJS.Signals): void => {
      process.off('SIGINT', onSignal).off('SIGTERM', onSignal);
      resolve(received);
    };
    process.on('SIGINT', onSignal).on('SIGTERM', onSignal);
  });
  logger.info({ signal }, 'Stopping');
  await service.stop();
  logger.info('Stopped');
}
