// A set of a table's rows, as a byte for each, which SQL can look at too.

/** Sets the byte of each row that passes to 1, and leaves the others. */
export type Filter = (marks: Uint8Array) => void;

export function anyOf(...filters: Filter[]): Filter {
  return (marks) => {
    for (const filter of filters) filter(marks);
  };
}

/** Among the rows up to `lastRow`, those that pass every one of `filters` and not `excluded`. */
export function markRows(
  lastRow: number,
  filters: Filter[],
  excluded: Filter,
): { marks: Uint8Array; total: number } {
  // Four rows at a time.
  const kept = new Int32Array(Math.floor(lastRow / 4) + 1);
  const passed = new Int32Array(kept.length);
  const marks = new Uint8Array(kept.buffer);
  excluded(marks);
  let total = 0;
  for (const [index, filter] of filters.entries()) {
    filter(new Uint8Array(passed.fill(0).buffer));
    total = keepCommon(kept, passed, index === 0);
    if (total === 0) break;
  }
  return { marks, total };
}

/** Returns how many rows are left. */
function keepCommon(kept: Int32Array, passed: Int32Array, isInverted: boolean): number {
  const inversion = isInverted ? -1 : 0;
  let total = 0;
  for (let at = 0; at < kept.length; at++) {
    const four = ((kept[at] ?? 0) ^ inversion) & (passed[at] ?? 0);
    kept[at] = four;
    // The product's top byte is the sum of all four.
    total += Math.imul(four, 0x01010101) >>> 24;
  }
  return total;
}

/** Highest first. */
export function markedRows(marks: Uint8Array, most = Infinity): number[] {
  const rows: number[] = [];
  for (let row = marks.length - 1; row >= 0 && rows.length < most; row--) {
    if (marks[row]) rows.push(row);
  }
  return rows;
}
