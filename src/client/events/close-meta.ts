// Finds some contracts' events in a ledger's metadata, which may be of a later protocol than the SDK.
// Only the forms since protocol 23 are read, since the contracts cannot run on an earlier one.
import { StrKey } from '@stellar/stellar-sdk/base';
import { ContractEvent, LedgerCloseMeta } from '@stellar/stellar-sdk/xdr';
import * as v from 'valibot';
import type { RawEvent } from '../rpc/replies.ts';

type Placed = Pick<RawEvent, 'contractId' | 'topic' | 'value'> & {
  operation: number;
  part: number;
};

/** One for each transaction, in the order in which they were applied. A failed one has no events. */
export interface Applied {
  txHash: string;
  events: Placed[];
}

/** What the XDR of a ledger holds somewhere, if the contract took any part in it. */
export function contractBytes(address: string): Uint8Array {
  return StrKey.decodeContract(address);
}

/** `operations` holds each operation's events. A stranger's may be left undefined. */
function place(operations: (ContractEvent | undefined)[][], contracts: string[]): Placed[] {
  return operations.flatMap((events, operation) =>
    events.flatMap((event, part) => {
      if (!event?.contractId || event.type.name !== 'contract') return [];
      const contractId = StrKey.encodeContract(event.contractId.toBytes());
      if (!contracts.includes(contractId)) return [];
      const { topics, data } = event.body.value;
      const topic = topics.map((each) => each.toXdr('base64'));
      return { contractId, topic, value: data.toXdr('base64'), operation, part };
    }),
  );
}

function decodeMeta(meta: Uint8Array): LedgerCloseMeta | undefined {
  try {
    return LedgerCloseMeta.fromXdr(meta);
  } catch {
    return undefined;
  }
}

/** Undefined where the SDK cannot decode it. */
export function appliedInXdr(meta: Uint8Array, contracts: string[]): Applied[] | undefined {
  return decodeMeta(meta)?.value.txProcessing.map(({ result, txApplyProcessing }) => {
    if (txApplyProcessing.type !== 'v4') throw new Error('A ledger is older than protocol 23');
    const operations = txApplyProcessing.value.operations.map(({ events }) => events);
    const txHash = result.transactionHash.toXdr('hex');
    return { txHash, events: place(operations, contracts) };
  });
}

const operationJson = v.object({
  events: v.array(v.looseObject({ contract_id: v.nullish(v.string(), '') })),
});
const transactionJson = v.object({
  result: v.object({ transaction_hash: v.string() }),
  tx_apply_processing: v.object({ v4: v.object({ operations: v.array(operationJson) }) }),
});
const metaJson = v.object({ v2: v.object({ tx_processing: v.array(transactionJson) }) });

/** From the server's own decoding (SEP-51), of which only our events are turned back into XDR. */
export function appliedInJson(meta: unknown, contracts: string[]): Applied[] {
  return v.parse(metaJson, meta).v2.tx_processing.map(({ result, tx_apply_processing }) => {
    const operations = tx_apply_processing.v4.operations.map(({ events }) =>
      events.map((json) =>
        contracts.includes(json.contract_id) ? ContractEvent.fromJson(json as never) : undefined,
      ),
    );
    return { txHash: result.transaction_hash, events: place(operations, contracts) };
  });
}
