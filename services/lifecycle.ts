import type { Logger } from './logger.ts';

export interface Service {
  /** Resolves once nothing of the service is left running. */
  stop(): Promise<void>;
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
