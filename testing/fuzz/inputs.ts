// Inputs for parsers. Pure noise is refused at the first character, so most are good ones, damaged.
import * as fc from 'fast-check';

/** `FUZZ_SEED=7 FUZZ_TIMES=100 vitest run testing/fuzz` searches elsewhere, and for longer. */
export function runs(count: number): { seed: number; numRuns: number } {
  const { FUZZ_SEED = 1, FUZZ_TIMES = 1 } = process.env;
  return { seed: Number(FUZZ_SEED), numRuns: count * Number(FUZZ_TIMES) };
}

/** What means something to a URL, JSON, SQL, a regular expression, an object or a font. */
const TROUBLE = [
  ' \n\0"\'`\\/%&=?#@*:;,.-+_()[]{}<>|^$09eE'.split(''),
  ['\u202e', '\u200b', '\u0301', '\ud800', '\ufeff', 'İ', 'ß', '٣', '²', '🙂'],
  ['%00', '%ff', '%E0%A4%A', '__proto__', 'constructor', 'null', 'NaN', ' OR ', 'NEAR('],
  ['4294967296', '9223372036854775808', '9'.repeat(40)],
].flat();

const piece = fc.oneof(fc.constantFrom(...TROUBLE), fc.string({ unit: 'binary', maxLength: 4 }));
const edit = fc.record({ at: fc.nat(), cut: fc.constantFrom(0, 0, 1, 1, 5, 1e6), put: piece });

/** One of `samples` after up to three edits, or now and then any text. */
export function textNear(samples: string[]): fc.Arbitrary<string> {
  const damaged = fc
    .tuple(fc.constantFrom(...samples), fc.array(edit, { maxLength: 3 }))
    .map(([sample, edits]) =>
      edits.reduce((text, { at, cut, put }) => {
        const start = at % (text.length + 1);
        return text.slice(0, start) + put + text.slice(start + cut);
      }, sample),
    );
  return fc.oneof({ arbitrary: damaged, weight: 9 }, fc.string({ unit: 'binary' }));
}

/** `sample` with up to three bytes changed. */
export function bytesNear(sample: Uint8Array): fc.Arbitrary<Uint8Array> {
  const value = fc.oneof(fc.nat(20), fc.nat(255));
  return fc.array(fc.tuple(fc.nat(), value), { maxLength: 3 }).map((changes) => {
    const bytes = Uint8Array.from(sample);
    for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
    return bytes;
  });
}

/**
 * Long runs of one piece. A parser that backtracks or recurses on them overflows its stack or outlasts
 * the guard against hangs, so no test needs a stopwatch.
 */
export function floods(length: number): string[] {
  return [...TROUBLE, 'a', 'S', '1,', '0.', '{"a":'].flatMap((each) => {
    const flood = each.repeat(length / each.length);
    return [flood, `"${flood}!`];
  });
}
