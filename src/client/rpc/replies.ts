// The parts of RPC's replies that the client reads. XDR stays base64 here.
import * as v from 'valibot';

// Servers differ on whether times and fees are JSON numbers or text.
const digits = v.union([v.pipe(v.string(), v.regex(/^\d+$/)), v.number()]);
const seconds = v.pipe(digits, v.transform(Number));
const stroops = v.pipe(
  digits,
  v.transform((value) => BigInt(value)),
);
const xdrList = v.nullish(v.array(v.string()), []);

const window = {
  latestLedger: v.number(),
  latestLedgerCloseTime: seconds,
  oldestLedger: v.number(),
  oldestLedgerCloseTime: seconds,
};

/** Where the node that answered stands, as far as any method's reply says. */
export const position = v.fallback(v.partial(v.object(window)), {});

export const health = v.object(window);
export type Health = v.InferOutput<typeof health>;

export const network = v.object({ passphrase: v.string(), friendbotUrl: v.optional(v.string()) });

export const feeStats = v.object({ sorobanInclusionFee: v.object({ p90: stroops }) });

export const ledgerEntries = v.object({
  latestLedger: v.number(),
  entries: v.nullish(
    v.array(
      v.object({ key: v.string(), xdr: v.string(), liveUntilLedgerSeq: v.optional(v.number()) }),
    ),
    [],
  ),
});

/** Each side is a `LedgerEntry`. The server pads the list with changes that have neither. */
const stateChange = v.object({ before: v.nullish(v.string()), after: v.nullish(v.string()) });
export type StateChange = v.InferOutput<typeof stateChange>;

export const simulation = v.union([
  v.object({ error: v.pipe(v.string(), v.nonEmpty()), events: xdrList }),
  v.object({
    latestLedger: v.number(),
    transactionData: v.string(),
    minResourceFee: stroops,
    results: v.nullish(v.array(v.object({ xdr: v.string(), auth: xdrList })), []),
    events: xdrList,
    stateChanges: v.nullish(v.array(stateChange)),
  }),
]);

export const sent = v.union([
  v.object({ status: v.picklist(['PENDING', 'DUPLICATE', 'TRY_AGAIN_LATER']) }),
  v.object({
    status: v.literal('ERROR'),
    errorResultXdr: v.string(),
    latestLedger: v.optional(v.number()),
  }),
]);

const applied = v.object({
  status: v.picklist(['SUCCESS', 'FAILED']),
  ledger: v.number(),
  createdAt: seconds,
  resultXdr: v.string(),
  resultMetaXdr: v.optional(v.string(), ''),
  diagnosticEventsXdr: xdrList,
  events: v.nullish(v.object({ contractEventsXdr: v.nullish(v.array(xdrList), []) }), {}),
});
export type AppliedTransaction = v.InferOutput<typeof applied>;

export const transaction = v.union([
  applied,
  v.object({ status: v.literal('NOT_FOUND'), ...window }),
]);

const event = v.object({
  id: v.string(),
  ledger: v.number(),
  ledgerClosedAt: v.string(),
  contractId: v.string(),
  txHash: v.string(),
  topic: xdrList,
  value: v.string(),
});
export type RawEvent = v.InferOutput<typeof event>;

export const events = v.object({
  ...window,
  cursor: v.string(),
  events: v.nullish(v.array(event), []),
});
