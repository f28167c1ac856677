// For plain strings what `<bdi>` is for markup: see Unicode's bidirectional algorithm, UAX #9.

/** The blocks that Unicode sets aside for right-to-left scripts, and the right-to-left mark. */
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
/** Embeddings, overrides and isolates. An unpaired one would reach out of ours. */
const CONTROLS = /[\u202a-\u202e\u2066-\u2069]/g;
/** An isolate ends with its paragraph. */
const PARAGRAPH = /[^\n\r\u0085\u2029]+/g;

const [LEFT_TO_RIGHT_MARK, OPEN, CLOSE] = ['\u200e', '\u2068', '\u2069'];

/**
 * Someone's text, made safe to put in a sentence: it cannot reorder its neighbours. The leading mark
 * keeps a sentence that starts with it running left to right. Other text comes back as it is.
 */
export function isolate(text: string): string {
  return text
    .replaceAll(CONTROLS, '')
    .replaceAll(PARAGRAPH, (line) =>
      RIGHT_TO_LEFT.test(line) ? `${LEFT_TO_RIGHT_MARK}${OPEN}${line}${CLOSE}` : line,
    );
}

export const quoted = (text: string): string => `“${isolate(text)}”`;
