import { sha256 } from '../encoding.ts';
import { costModel } from './cost-model.ts';

export const passphrase = 'Standalone Network ; February 2017';
export const networkId: Uint8Array = sha256(passphrase);

export const secondsPerLedger = 5;
export const minInclusionFee = 100n;
/** How many ledgers of events and transactions are kept: about 7 days. */
export const retentionLedgers = 120_960;
/** How many ledgers a server's fee statistics cover. */
export const feeWindowLedgers = { soroban: 50, classic: 10 };

/** Mainnet's figures of July 2026. Fees are in stroops, lifetimes in ledgers. */
export const settings = {
  protocolVersion: 28,
  networkId: [...networkId],
  baseReserve: 5_000_000,
  limits: {
    instructions: 400_000_000,
    memoryBytes: 41_943_040,
    footprintEntries: 400,
    diskReadEntries: 200,
    diskReadBytes: 200_000,
    writeEntries: 200,
    writeBytes: 132_096,
    eventBytes: 16_384,
    transactionBytes: 132_096,
    codeBytes: 131_072,
    dataEntryBytes: 65_536,
    keyBytes: 250,
  },
  lifetimes: { minTemporary: 17_280, minPersistent: 2_073_600, max: 3_110_400 },
  fees: {
    perTenThousandInstructions: 7,
    perDiskReadEntry: 1563,
    perWriteEntry: 2500,
    perDiskReadKb: 447,
    perWriteKb: 875,
    perTransactionKb: 406,
    perHistoryKb: 4059,
    perEventKb: 5000,
  },
  rent: {
    persistentDenominator: 1215,
    temporaryDenominator: 2430,
    stateBytes: 1_393_841_599,
    targetStateBytes: 3_000_000_000,
    perKbLow: -17_000,
    perKbHigh: 10_000,
    growthFactor: 5000,
  },
  costModel,
} as const;

/** What the Soroban transactions of one ledger may declare together: mainnet's of the same date. */
export const ledgerLimits = {
  writeBytes: 286_720,
  writeEntries: 1000,
  transactionBytes: 266_240,
  diskReadBytes: 400_000,
  lanes: 2,
  instructionsPerLane: 580_000_000,
};
