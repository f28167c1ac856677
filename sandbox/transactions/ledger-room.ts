import { encode } from '../encoding.ts';
import { ledgerLimits } from '../ledger/settings.ts';
import type { SorobanCall } from './validate.ts';

const { lanes, instructionsPerLane, ...summedLimits } = ledgerLimits;
const summed = Object.keys(summedLimits) as (keyof typeof summedLimits)[];

/** Calls that must run one after another, because one writes what another touches. */
interface Cluster {
  instructions: number;
  touched: Set<string>;
  written: Set<string>;
}

/** What is left of one ledger. It counts what calls declare, not what they use. */
export class LedgerRoom {
  readonly #left: Record<keyof typeof summedLimits, number> = { ...summedLimits };
  #clusters: Cluster[] = [];

  /** Takes the room for the call if there is enough, and says whether there was. */
  take(call: SorobanCall): boolean {
    if (summed.some((name) => call.resources[name] > this.#left[name])) return false;
    const own = clusterOf(call);
    const joined = this.#clusters.filter((cluster) => conflict(cluster, own));
    const clusters = [
      ...this.#clusters.filter((each) => !joined.includes(each)),
      merge([own, ...joined]),
    ];
    if (!fitLanes(clusters)) return false;
    this.#clusters = clusters;
    for (const name of summed) this.#left[name] -= call.resources[name];
    return true;
  }
}

function clusterOf({ data, resources }: SorobanCall): Cluster {
  const { readOnly, readWrite } = data.resources.footprint;
  const written = readWrite.map(encode);
  return {
    instructions: resources.instructions,
    touched: new Set([...readOnly.map(encode), ...written]),
    written: new Set(written),
  };
}

function conflict(cluster: Cluster, call: Cluster): boolean {
  return [...call.touched].some((key) =>
    (call.written.has(key) ? cluster.touched : cluster.written).has(key),
  );
}

function merge(clusters: Cluster[]): Cluster {
  return {
    instructions: clusters.reduce((sum, { instructions }) => sum + instructions, 0),
    touched: new Set(clusters.flatMap(({ touched }) => [...touched])),
    written: new Set(clusters.flatMap(({ written }) => [...written])),
  };
}

/** Each goes to the first lane that has room, the largest first. */
function fitLanes(clusters: Cluster[]): boolean {
  const free = Array.from({ length: lanes }, () => ({ left: instructionsPerLane }));
  for (const { instructions } of clusters.toSorted(
    (one, other) => other.instructions - one.instructions,
  )) {
    const lane = free.find(({ left }) => left >= instructions);
    if (!lane) return false;
    lane.left -= instructions;
  }
  return true;
}
