// Engines word a JSON error each in their own way, often with no line, and some quote the text.

const SPACE = /[ \t\r\n]*/y;
// oxlint-disable-next-line no-control-regex -- JSON forbids these in a string.
const STRING = /"(?:[^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

/** A config has three levels. Thousands would overflow the stack. */
const MAX_DEPTH = 100;

/** By the text at which the reading stopped. */
const usualSlips: [RegExp, string][] = [
  [/^$/, 'ends too early'],
  [/^</, 'is HTML'],
  [/^(\/[/*]|#)/, 'has a comment'],
  [/^['‘’“”„]/, 'has quotes other than straight double ones'],
  [/^[\s\u200b]/, 'has an invisible character that is not a plain space'],
];

/** Where `text` stops being JSON, and why, as in "line 3 has a comment". Repeats none of it. */
export function describeJsonFault(text: string): string {
  let at = 0;
  const take = (pattern: RegExp): boolean => {
    for (const each of [SPACE, pattern]) {
      each.lastIndex = at;
      if (!each.test(text)) return false;
      at = each.lastIndex;
    }
    return true;
  };
  const onLine = (cause: string, index: number): string =>
    `line ${text.slice(0, index).split(/\r\n?|\n/).length} ${cause}`;
  const fault = (cause: string, index = at): string => {
    const slip = usualSlips.find(([pattern]) => pattern.test(text.slice(at)));
    return slip ? onLine(slip[1], at) : onLine(cause, index);
  };

  function faultInItems(close: RegExp, isNamed: boolean, depth: number): string | undefined {
    if (take(close)) return undefined;
    for (;;) {
      if (isNamed && !take(STRING)) return fault('needs a name in double quotes');
      if (isNamed && !take(/:/y)) return fault('lacks a colon');
      const inner = faultInValue(depth + 1);
      const end = at;
      if (inner !== undefined || take(close)) return inner;
      if (!take(/,/y)) return fault('lacks a comma or a closing bracket', end);
      if (take(close)) return onLine('has a comma too many', end);
    }
  }

  function faultInValue(depth: number): string | undefined {
    if (depth > MAX_DEPTH) return onLine('is nested too deeply', at);
    if (take(/\{/y)) return faultInItems(/\}/y, true, depth);
    if (take(/\[/y)) return faultInItems(/\]/y, false, depth);
    if (take(STRING) || take(LITERAL)) return undefined;
    return fault(
      text[at] === '"'
        ? 'has text with no closing quote, or with a stray backslash'
        : 'needs a value, with any text in double quotes',
    );
  }

  if (text.trim() === '') return 'it is empty';
  const inner = faultInValue(0);
  take(SPACE);
  return inner ?? fault('has more after the end');
}
