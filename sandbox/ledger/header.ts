import * as xdr from '@stellar/stellar-sdk/xdr';
import { totalCoins } from './native-asset.ts';
import { minInclusionFee, settings } from './settings.ts';

export interface LedgerClose {
  sequence: number;
  /** Unix seconds. */
  closeTime: number;
}

const emptyHash = new Uint8Array(32);

/** There is no consensus and no bucket list here, so the hashes that prove them are zero. */
export function ledgerHeader(
  ledger: LedgerClose,
  previousLedgerHash: Uint8Array = emptyHash,
): xdr.LedgerHeader {
  return new xdr.LedgerHeader({
    ledgerVersion: settings.protocolVersion,
    previousLedgerHash,
    scpValue: new xdr.StellarValue({
      txSetHash: emptyHash,
      closeTime: BigInt(ledger.closeTime),
      upgrades: [],
      ext: xdr.StellarValueExt.stellarValueBasic(),
    }),
    txSetResultHash: emptyHash,
    bucketListHash: emptyHash,
    ledgerSeq: ledger.sequence,
    totalCoins,
    feePool: 0n,
    inflationSeq: 0,
    idPool: 0n,
    baseFee: Number(minInclusionFee),
    baseReserve: settings.baseReserve,
    maxTxSetSize: 1000,
    skipList: [emptyHash, emptyHash, emptyHash, emptyHash],
    ext: xdr.LedgerHeaderExt.v0(),
  });
}
