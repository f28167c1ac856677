import * as v from 'valibot';
import { secondsPerLedger } from '../ledger/settings.ts';
import { integerParam, ledgerRange, method, RpcFailure } from './method.ts';

/** About 300 years in all, which keeps ledger numbers within the 31 bits that event ids give them. */
const lastReachableLedger = 2_000_000_000;

export const advanceTime = method({ seconds: integerParam(0) }, ({ seconds }, { network }) => {
  if (network.history.latest.sequence + seconds / secondsPerLedger > lastReachableLedger) {
    throw new RpcFailure('invalidParams', `seconds: this would pass ledger ${lastReachableLedger}`);
  }
  network.advanceTime(seconds);
  return ledgerRange(network.history);
});

export const holdLedger = method({ hold: v.boolean() }, ({ hold }, { network }) => {
  network.hold(hold);
  return ledgerRange(network.history);
});
