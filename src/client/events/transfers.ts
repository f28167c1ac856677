import { StrKey } from '@stellar/stellar-sdk/base';
import type { ContractEvent } from '@stellar/stellar-sdk/xdr';
import { address, i128, struct } from '../calls/codec.ts';
import { decodeEach } from '../calls/decode-each.ts';

export interface Transfer {
  token: string;
  /** Undefined for a mint. */
  from: string | undefined;
  /** Undefined for a burn. */
  to: string | undefined;
  amount: bigint;
}

const amountInMap = struct({ amount: i128 });

export function emitterOf({ contractId }: ContractEvent): string {
  return contractId ? StrKey.encodeContract(contractId.toBytes()) : '';
}

function toTransfer(event: ContractEvent): Transfer | undefined {
  const { topics, data } = event.body.v0;
  const [name, first, second] = topics;
  if (name?.type !== 'scvSymbol' || !first) return undefined;
  const move = (from: string | undefined, to: string | undefined): Transfer => {
    const amount = data.type === 'scvMap' ? amountInMap.decode(data).amount : i128.decode(data);
    return { token: emitterOf(event), from, to, amount };
  };
  if (name.value === 'transfer' && second)
    return move(address.decode(first), address.decode(second));
  // An asset's payments from and to its issuer are reported as these two.
  if (name.value === 'mint') return move(undefined, address.decode(first));
  if (name.value === 'burn') return move(address.decode(first), undefined);
  return undefined;
}

/** The SEP-41 token movements among `events`. */
export function findTransfers(events: ContractEvent[]): Transfer[] {
  return decodeEach(events, toTransfer).filter((transfer) => transfer !== undefined);
}

/** By token: what `account` received less what it sent. Tokens that come to zero are left out. */
export function netChanges(transfers: Transfer[], account: string): Map<string, bigint> {
  const changes = new Map<string, bigint>();
  for (const { token, from, to, amount } of transfers) {
    const change = (to === account ? amount : 0n) - (from === account ? amount : 0n);
    changes.set(token, (changes.get(token) ?? 0n) + change);
  }
  return new Map([...changes].filter(([, change]) => change !== 0n));
}
