import * as xdr from '@stellar/stellar-sdk/xdr';
import * as v from 'valibot';
import { encode } from '../encoding.ts';
import { closeMeta } from '../ledger/close-meta.ts';
import { settings } from '../ledger/settings.ts';
import { integerParam, method, RpcFailure } from './method.ts';

const defaultPageSize = 50;
const maxPageSize = 200;

const paginationSchema = v.object({
  cursor: v.nullish(v.pipe(v.string(), v.regex(/^\d{0,10}$/, 'not a ledger number'))),
  limit: v.nullish(integerParam(0), 0),
});

export const getLedgers = method(
  { startLedger: v.nullish(integerParam(0), 0), pagination: v.nullish(paginationSchema, {}) },
  ({ startLedger, pagination: { cursor, limit } }, { network: { history }, isArchive }) => {
    if (cursor && startLedger) {
      const message = `startLedger (${startLedger}) and cursor (${cursor}) cannot both be set`;
      throw new RpcFailure('invalidRequest', message);
    }
    if (limit > maxPageSize) {
      throw new RpcFailure('invalidRequest', `limit must not exceed ${maxPageSize}`);
    }
    const { latest, oldest } = history;
    const first = cursor ? Number(cursor) + 1 : startLedger;
    const earliest = isArchive ? 1 : oldest.sequence;
    if (first < earliest || first > latest.sequence) {
      // Clients read the range out of these words.
      const range = `must be between the oldest ledger: ${earliest} and the latest ledger: ${latest.sequence} for this rpc instance`;
      throw cursor
        ? new RpcFailure('invalidParams', `cursor ('${cursor}') ${range}`)
        : new RpcFailure('invalidRequest', `start ledger (${startLedger}) ${range}`);
    }

    const page = history.ledgers.range(first, first + (limit || defaultPageSize) - 1);
    const ledgers = page.map((ledger) => {
      const meta = closeMeta(history, ledger);
      return {
        hash: ledger.hash,
        sequence: ledger.sequence,
        ledgerCloseTime: String(ledger.closeTime),
        headerXdr: encode(meta.ledgerHeader),
        metadataXdr: encode(xdr.LedgerCloseMeta.v2(meta)),
      };
    });
    // Unlike other methods', these times are numbers. An archive too reports the retention window.
    return {
      ledgers,
      latestLedger: latest.sequence,
      latestLedgerCloseTime: latest.closeTime,
      oldestLedger: oldest.sequence,
      oldestLedgerCloseTime: oldest.closeTime,
      cursor: String(first + page.length - 1),
    };
  },
);

export const getLatestLedger = method({}, (_, { network: { history } }) => {
  const { latest } = history;
  const meta = closeMeta(history, latest);
  return {
    id: latest.hash,
    protocolVersion: settings.protocolVersion,
    sequence: latest.sequence,
    closeTime: String(latest.closeTime),
    headerXdr: encode(meta.ledgerHeader.header),
    metadataXdr: encode(xdr.LedgerCloseMeta.v2(meta)),
  };
});
