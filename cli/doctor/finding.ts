import { ClientError } from '#client/errors/errors.ts';

/** `warn`: it works, but not as well as it should. `skip`: it could not be, or need not be, checked. */
export type Status = 'ok' | 'warn' | 'fail' | 'skip';

export interface Verdict {
  status: Status;
  detail: string;
  remedy?: string;
}

export interface Finding extends Verdict {
  /** Such as `markets` or `rpcUrl`. */
  subject: string;
  /** Such as `lifetime`. */
  check: string;
}

export const ok = (detail: string): Verdict => ({ status: 'ok', detail });
export const skip = (detail: string): Verdict => ({ status: 'skip', detail });
export const warn = (detail: string, remedy: string): Verdict => ({
  status: 'warn',
  detail,
  remedy,
});
export const fail = (detail: string, remedy: string): Verdict => ({
  status: 'fail',
  detail,
  remedy,
});

/** The deepest cause says most: a timeout, a refused connection, a certificate. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error.name === 'TimeoutError') return 'no answer in time';
  if (error.cause instanceof Error) return causeOf(error.cause);
  if (error instanceof SyntaxError || error.name === 'ValiError') return 'not the expected reply';
  const code = 'code' in error ? String(error.code) : error.name;
  return (error instanceof ClientError && error.details) || error.message || code;
}

/** A check that throws has failed, and does not stop the others. */
export async function examine(
  subject: string,
  check: string,
  judge: () => Promise<Verdict>,
  remedyIfUnreadable = 'Run this again; if it lasts, try another server.',
): Promise<Finding> {
  const verdict = await judge().catch((error: unknown) =>
    fail(`Could not be read: ${causeOf(error)}.`, remedyIfUnreadable),
  );
  return { subject, check, ...verdict };
}

export function formatDays(seconds: number): string {
  const [count, unit] = seconds < 2 * 86_400 ? [seconds / 3600, 'hour'] : [seconds / 86_400, 'day'];
  return `${Math.floor(count)} ${unit}${Math.floor(count) === 1 ? '' : 's'}`;
}
