// The two operations that pay for storage without calling a contract.
import {
  ExtendFootprintTtlOp,
  ExtensionPoint,
  LedgerFootprint,
  type LedgerKey,
  OperationBody,
  RestoreFootprintOp,
} from '@stellar/stellar-sdk/xdr';
import type { Call } from '../calls/contract.ts';

/** Keeps live entries alive until `ledgers` ledgers from now. */
export function extendCall(keys: LedgerKey[], ledgers: number): Call<undefined> {
  const op = new ExtendFootprintTtlOp({ ext: ExtensionPoint.v0(), extendTo: ledgers });
  return {
    operation: OperationBody.extendFootprintTtl(op),
    footprint: new LedgerFootprint({ readOnly: keys, readWrite: [] }),
    decode: () => undefined,
  };
}

export function restoreCall(keys: LedgerKey[]): Call<undefined> {
  return {
    operation: OperationBody.restoreFootprint(new RestoreFootprintOp({ ext: ExtensionPoint.v0() })),
    footprint: new LedgerFootprint({ readOnly: [], readWrite: keys }),
    decode: () => undefined,
  };
}
