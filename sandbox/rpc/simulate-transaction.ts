import * as xdr from '@stellar/stellar-sdk/xdr';
import * as v from 'valibot';
import { encode } from '../encoding.ts';
import { authModes, type Simulation } from '../executor/protocol.ts';
import { accountId } from '../ledger/account-entry.ts';
import { openEnvelope, type OpenedEnvelope } from '../transactions/envelope.ts';
import { Refusal } from '../transactions/refusal.ts';
import { integerParam, method, xdrParam } from './method.ts';

export const simulateTransaction = method(
  {
    transaction: xdrParam(xdr.TransactionEnvelope),
    resourceConfig: v.nullish(v.object({ instructionLeeway: v.nullish(integerParam(0)) })),
    authMode: v.nullish(v.picklist(authModes)),
    useUpgradedAuth: v.nullish(v.boolean(), false),
  },
  ({ transaction, resourceConfig, authMode, useUpgradedAuth }, { network }) => {
    const { sequence: latestLedger, closeTime } = network.history.latest;
    let opened: OpenedEnvelope;
    try {
      opened = openEnvelope(transaction);
    } catch (error) {
      if (error instanceof Refusal) return { latestLedger, error: error.message };
      throw error;
    }
    if (opened.kind !== 'soroban')
      return { latestLedger, error: 'Only a Soroban operation can be simulated.' };
    const [{ body: operation, source }] = opened.operations;
    const data = opened.tx.ext.value;
    const hasAuth = operation.type === 'invokeHostFunction' && operation.value.auth.length > 0;
    if (hasAuth && authMode && authMode !== 'enforce') {
      return { latestLedger, error: 'Authorisations cannot be recorded when some are given.' };
    }
    const simulation = network.executor.simulate({
      invocation: {
        // The last ledger that closed, as on a real server: the call will be applied in a later one.
        sequence: latestLedger,
        closeTime,
        seed: [...crypto.getRandomValues(new Uint8Array(32))],
        source: encode(accountId(source)),
        operation: encode(operation),
      },
      data: data ? encode(data) : null,
      authMode: authMode ?? (hasAuth ? 'enforce' : 'record'),
      useUpgradedAuth,
      instructionLeeway: resourceConfig?.instructionLeeway ?? 0,
    });
    return { latestLedger, ...describe(simulation) };
  },
);

function describe(simulation: Simulation): object {
  const { error, data, resourceFee, returnValue, auth, stateChanges } = simulation;
  const events = simulation.events.length > 0 ? simulation.events : undefined;
  if (error !== null) return { error, events };
  return {
    transactionData: data,
    minResourceFee: String(resourceFee),
    results: returnValue === null ? undefined : [{ xdr: returnValue, auth }],
    events,
    stateChanges: stateChanges.length > 0 ? stateChanges : undefined,
  };
}
