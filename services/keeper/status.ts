import { ClientError, RpcError } from '#client/errors/errors.ts';
import type { Health } from '../health.ts';
import type { Logger } from '../logger.ts';
import type { FigureName, Report } from './duty.ts';

export interface Check extends Health {
  problems: string[];
}

export interface KeeperHealth extends Health {
  /** `rpc`, then one for each duty. */
  checks: Record<string, Check>;
}

const worstFirst = ['failing', 'starting', 'degraded'] as const;

export function describeFailure(error: unknown): string {
  if (error instanceof RpcError) return `RPC failed (${error.details}).`;
  return error instanceof Error ? error.message : String(error);
}

/** The state of each part. Only a change is logged, so a long outage does not flood the log. */
export class StatusBoard {
  readonly #checks = new Map<string, Check>();
  readonly #figures = new Map<string, Report['figures']>();
  readonly #logger: Logger;

  constructor(names: string[], logger: Logger) {
    for (const name of names) this.#checks.set(name, { status: 'starting', problems: [] });
    this.#logger = logger;
  }

  pass(check: string, { warnings = [], figures }: Report): void {
    this.#figures.set(check, figures);
    const status = warnings.length > 0 ? 'degraded' : 'ok';
    if (!this.#change(check, { status, problems: warnings })) return;
    if (status === 'ok') this.#logger.info({ check }, 'Working');
    else this.#logger.warn({ check }, warnings.join(' '));
  }

  fail(check: string, error: unknown): void {
    this.#figures.delete(check);
    const problem = describeFailure(error);
    if (!this.#change(check, { status: 'failing', problems: [problem] })) return;
    const details = error instanceof ClientError ? error.details : undefined;
    this.#logger.error({ check, details }, problem);
  }

  health(): KeeperHealth {
    const statuses = [...this.#checks.values()].map((check) => check.status);
    const status = worstFirst.find((each) => statuses.includes(each)) ?? 'ok';
    return { status, checks: Object.fromEntries(this.#checks) };
  }

  /** By check. One that is failing gives none, so that an old figure does not pass for a live one. */
  figure(name: FigureName): Record<string, number> {
    return Object.fromEntries(
      [...this.#figures].flatMap(([check, figures]) =>
        figures?.[name] === undefined ? [] : [[check, figures[name]]],
      ),
    );
  }

  #change(name: string, check: Check): boolean {
    const isNew = JSON.stringify(check) !== JSON.stringify(this.#checks.get(name));
    this.#checks.set(name, check);
    return isNew;
  }
}
