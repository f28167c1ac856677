import * as xdr from '@stellar/stellar-sdk/xdr';
import * as v from 'valibot';
import { encode } from '../encoding.ts';
import { errorEvent } from '../transactions/applied.ts';
import { hashEnvelope } from '../transactions/envelope.ts';
import { Refusal } from '../transactions/refusal.ts';
import { ledgerRange, method, xdrParam } from './method.ts';

export const sendTransaction = method(
  { transaction: xdrParam(xdr.TransactionEnvelope) },
  ({ transaction }, { network }) => {
    const { sequence, closeTime } = network.history.latest;
    const hash = hashEnvelope(transaction);
    const receipt = { hash, latestLedger: sequence, latestLedgerCloseTime: String(closeTime) };
    try {
      return { status: network.submit(transaction, hash), ...receipt };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return {
        status: 'ERROR',
        ...receipt,
        errorResultXdr: encode(error.result),
        diagnosticEventsXdr: [encode(errorEvent(error.message))],
      };
    }
  },
);

const notFound = {
  status: 'NOT_FOUND',
  ledger: 0,
  createdAt: '0',
  applicationOrder: 0,
  feeBump: false,
  events: {},
};

export const getTransaction = method(
  { hash: v.pipe(v.string(), v.regex(/^[\da-f]{64}$/i, 'not 64 hex digits'), v.toLowerCase()) },
  ({ hash }, { network: { history } }) => {
    const found = history.transactions.get(hash)?.reply;
    const isRetained = found && found.ledger >= history.oldest.sequence;
    return { ...(isRetained ? found : notFound), txHash: hash, ...ledgerRange(history) };
  },
);
