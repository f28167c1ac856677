// A page that watches the ledger knows how new its history must be. Naming that ledger gives every
// reader the same URL until the next event, so that a cache can answer most of them.
import type { Config } from '../config.ts';

const wanted = new WeakMap<Config, number>();

/** From now on, an answer will do if it counts `ledger`. 0 takes any, and the number never falls. */
export function acceptHistoryFrom(config: Config, ledger: number): void {
  wanted.set(config, Math.max(ledger, wanted.get(config) ?? 0));
}

/** Undefined for a program that must be given the latest. */
export function wantedLedger(config: Config): number | undefined {
  return wanted.get(config);
}
