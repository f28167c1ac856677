import { ScVal } from '@stellar/stellar-sdk/xdr';
import { symbol } from '../calls/codec.ts';
import type { ContractSpec } from '../calls/spec.ts';
import type { AccessEvent } from '../generated/access.ts';
import type { CommitmentsEvent } from '../generated/commitments.ts';
import type { DonationsEvent } from '../generated/donations.ts';
import type { KeysEvent } from '../generated/keys.ts';
import type { MarketsEvent } from '../generated/markets.ts';
import type { OracleEvent } from '../generated/oracle.ts';
import type { ReceiptsEvent } from '../generated/receipts.ts';
import type { Network } from '../rpc/network.ts';
import type { RawEvent } from '../rpc/replies.ts';

export interface EventsByContract {
  access: AccessEvent;
  keys: KeysEvent;
  markets: MarketsEvent;
  commitments: CommitmentsEvent;
  donations: DonationsEvent;
  receipts: ReceiptsEvent;
  oracle: OracleEvent;
}

export type ContractName = keyof EventsByContract;

type Known = { [Name in ContractName]: { contract: Name } & EventsByContract[Name] }[ContractName];

/** A token's or a stranger's event, or one of ours that this version cannot read. */
interface Undecoded {
  contract: ContractName | 'other';
  name: undefined;
  data: undefined;
}

/** `address` is the contract that emitted it. */
export type DecodedEvent = { address: string } & (Known | Undecoded);

export type ChainEvent = DecodedEvent & {
  /** Sorts in the order in which events happened. */
  id: string;
  ledger: number;
  /** Unix seconds. */
  time: number;
  txHash: string;
  /** Base64 XDR, as it came. */
  raw: { topics: string[]; value: string };
};

function match(
  spec: ContractSpec,
  topics: ScVal[],
  value: ScVal,
): { name: string; data: unknown } | undefined {
  const symbols = topics.map((topic) =>
    topic.type === 'scvSymbol' ? symbol.decode(topic) : undefined,
  );
  for (const [name, event] of Object.entries(spec.events)) {
    if (event.prefix.every((expected, index) => symbols[index] === expected)) {
      return { name, data: event.decode(topics.slice(event.prefix.length), value) };
    }
  }
  return undefined;
}

/** Never throws: an event that cannot be read comes back without a `name`. */
export function decodeBody(
  network: Network,
  address: string,
  body: () => { topics: ScVal[]; data: ScVal },
): DecodedEvent {
  const spec = network.specs.get(address);
  const contract = spec?.wasmHash ? (spec.name as ContractName) : 'other';
  const undecoded = { address, contract, name: undefined, data: undefined } as const;
  if (!spec || contract === 'other') return undecoded;
  try {
    const { topics, data } = body();
    return { ...undecoded, ...match(spec, topics, data) } as DecodedEvent;
  } catch {
    return undecoded;
  }
}

export function decodeEvent(network: Network, event: RawEvent): ChainEvent {
  const { id, ledger, txHash, topic: topics, value } = event;
  const decoded = decodeBody(network, event.contractId, () => ({
    topics: topics.map((topic) => ScVal.fromXdr(topic, 'base64')),
    data: ScVal.fromXdr(value, 'base64'),
  }));
  const time = Math.floor(Date.parse(event.ledgerClosedAt) / 1000);
  return { ...decoded, id, ledger, time, txHash, raw: { topics, value } };
}
