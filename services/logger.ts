import { type DestinationStream, type LevelWithSilent, type Logger, pino } from 'pino';
import { createScrubber } from './secrets.ts';

export type { Logger };

export interface LoggerOptions {
  name: string;
  level?: LevelWithSilent;
  /** API keys and the like. Stellar secret keys are recognised without being listed. */
  secrets?: readonly (string | undefined)[];
  /** Defaults to standard output. */
  destination?: DestinationStream;
}

/**
 * Logs a JSON object a line. Secrets are removed from the finished line, not from named fields,
 * because they turn up where nobody put them: in a library's error message or its cause.
 */
export function createLogger(options: LoggerOptions): Logger {
  const { name, level = 'info', secrets = [], destination } = options;
  return pino(
    {
      level,
      base: { service: name },
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      hooks: { streamWrite: createScrubber(secrets) },
    },
    destination,
  );
}

export const silentLogger: Logger = pino({ level: 'silent' }, { write: () => {} });
