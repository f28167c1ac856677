// The messages exchanged with the executor; `host/src/protocol.rs` is their other half. Every
// string that is not a name is base64 XDR.

/** Without an entry, a removal. */
export interface Write {
  key: string;
  entry: string | null;
  liveUntil: number | null;
}

export interface Resources {
  instructions: number;
  diskReadEntries: number;
  diskReadBytes: number;
  writeEntries: number;
  writeBytes: number;
  transactionBytes: number;
}

export interface Invocation {
  sequence: number;
  closeTime: number;
  seed: number[];
  source: string;
  operation: string;
}

export const authModes = ['enforce', 'record', 'record_allow_nonroot'] as const;

export interface SimulateCall {
  invocation: Invocation;
  data: string | null;
  authMode: (typeof authModes)[number];
  useUpgradedAuth: boolean;
  instructionLeeway: number;
}

export interface Simulation {
  error: string | null;
  events: string[];
  data: string | null;
  resourceFee: number;
  returnValue: string | null;
  auth: string[];
  stateChanges: {
    type: 'created' | 'updated' | 'deleted';
    key: string;
    before: string | null;
    after: string | null;
  }[];
}

export interface ApplyCall {
  invocation: Invocation;
  data: string;
  refundableFee: number;
}

export type Failure =
  'trapped' | 'resourceLimitExceeded' | 'entryArchived' | 'insufficientRefundableFee';

export interface Outcome {
  failure: Failure | null;
  diagnostics: string[];
  returnValue: string | null;
  events: string[];
  changes: string[];
  writes: Write[];
  rentFee: number;
  eventsFee: number;
}
