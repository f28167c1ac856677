// The payments that a simulation shows. They are in its diagnostic events, which a server set up
// for production leaves out; then they are worked out from the balances that it changed.
import {
  LedgerEntry,
  type LedgerEntryData,
  SorobanTransactionData,
} from '@stellar/stellar-sdk/xdr';
import type { Call } from '../calls/contract.ts';
import { decodeEach } from '../calls/decode-each.ts';
import { decodeDiagnostics, type Simulation } from '../calls/read.ts';
import { findTransfers, type Transfer } from '../events/transfers.ts';
import { balanceIn, contractOf, type Holding } from '../ledger/balance-entries.ts';
import type { Network } from '../rpc/network.ts';
import type { StateChange } from '../rpc/replies.ts';
import { sumAmounts } from '../tokens/amounts.ts';

export interface Foreseen {
  transfers: Transfer[];
  isComplete: boolean;
}

interface Change {
  /** Whose storage it is in, if a contract's. */
  contract: string | undefined;
  /** Present when the entry is a balance. Its `amount` is the difference. */
  moved: Holding | undefined;
}

type Sides = (LedgerEntryData | undefined)[];

function decodeSides({ before, after }: StateChange): Sides {
  return [before, after].map((xdr) => (xdr ? LedgerEntry.fromXdr(xdr, 'base64').data : undefined));
}

async function readChange(network: Network, [old, now]: Sides): Promise<Change> {
  const [was, is] = [old, now].map((data) => data && balanceIn(network, data));
  const [data, holding] = [now ?? old, is ?? was];
  const contract = data && contractOf(data);
  if (!holding) return { contract, moved: undefined };
  // An archived balance that the call restores is reported as newly created.
  const archived = !old && holding.key && (await network.readEntry(holding.key)).data;
  const start = archived ? balanceIn(network, archived) : was;
  return { contract, moved: { ...holding, amount: (is?.amount ?? 0n) - (start?.amount ?? 0n) } };
}

async function fromStateChanges(network: Network, stateChanges: StateChange[]): Promise<Foreseen> {
  const decoded = decodeEach(stateChanges, decodeSides);
  const changes = await Promise.all(decoded.map((sides) => readChange(network, sides)));
  const moves = changes.flatMap(({ moved }) => moved ?? []);
  const tokens = new Set(moves.map(({ token }) => token));
  // What does not add up came from an issuer, or went to a balance that is kept some other way.
  const addsUp = (token: string): boolean =>
    sumAmounts(moves.filter((move) => move.token === token).map(({ amount }) => amount)) === 0n;
  const isUnderstood = ({ contract }: Change): boolean =>
    !contract || tokens.has(contract) || network.specs.get(contract)?.wasmHash !== undefined;
  return {
    transfers: moves.map(({ token, holder, amount }) =>
      amount > 0n
        ? { token, from: undefined, to: holder, amount }
        : { token, from: holder, to: undefined, amount: -amount },
    ),
    isComplete:
      decoded.length === stateChanges.length &&
      [...tokens].every(addsUp) &&
      changes.every(isUnderstood),
  };
}

function fromEvents(events: string[]): Foreseen {
  // Here the flag is no relic: it marks the events of an inner call that failed and was undone.
  const emitted = decodeDiagnostics(events)
    .filter((each) => each.inSuccessfulContractCall && each.event.type.name === 'contract')
    .map(({ event }) => event);
  return { transfers: findTransfers(emitted), isComplete: true };
}

export async function foreseeTransfers(
  network: Network,
  { target }: Call<unknown>,
  { events, stateChanges, transactionData }: Simulation<unknown>,
): Promise<Foreseen> {
  if (events.length > 0 || !target) return fromEvents(events);
  if (stateChanges) return fromStateChanges(network, stateChanges);
  const { footprint } = SorobanTransactionData.fromXdr(transactionData, 'base64').resources;
  return { transfers: [], isComplete: footprint.readWrite.length === 0 };
}
