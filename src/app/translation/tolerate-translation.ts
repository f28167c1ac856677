// A browser translates a page by swapping its text nodes for <font> elements. React still holds the
// old nodes, so labels freeze and its next change throws. Here every write that React makes first
// takes back the translator's edits at that spot; the translator then does the new text.
import { noteEdits, originalTextOf, restore } from './foreign-edits.ts';
import { markVerbatim, splitVerbatim } from './verbatim.ts';

/** Elements that can hold only text, the translator's own, and our copies. */
const NOT_TO_MARK = 'option, textarea, svg, font, [data-marked]';

const observer = new MutationObserver(takeIn);
/** Parents that were marked since React last wrote to them. */
const marked = new WeakSet<Node>();
/** Until a page is translated, a write has nothing to take back. */
let hasSeenEdits = false;
/** Just put in, before the text that the translator is about to remove. */
let lastFont: Element | undefined;

function needsMarks(parent: Node): boolean {
  return (
    parent instanceof Element &&
    !parent.closest(NOT_TO_MARK) &&
    !marked.has(parent) &&
    splitVerbatim(originalTextOf(parent)).length > 1
  );
}

function takeIn(records: MutationRecord[]): void {
  lastFont = undefined;
  for (const parent of noteEdits(records)) {
    hasSeenEdits = true;
    if (!needsMarks(parent)) continue;
    marked.add(parent);
    restore(parent);
    observer.takeRecords();
    markVerbatim(parent);
    // To React the marks are one more foreign edit.
    noteEdits(observer.takeRecords());
  }
}

const isFont = (node: unknown): node is Element => node instanceof Element && node.matches('font');

/** Chrome's translator has prototypes of its own, but one that is a script in the page uses ours. */
function isTranslator(target: Node, [child]: unknown[]): boolean {
  if (isFont(child)) lastFont = child;
  const isReplaced = child instanceof Text && child.previousSibling === lastFont;
  return isFont(target) || isFont(child) || isReplaced;
}

type Write = (this: Node, ...values: unknown[]) => unknown;

function guarded(write: Write): Write {
  return function (...values) {
    if (isTranslator(this, values)) return write.apply(this, values);
    takeIn(observer.takeRecords());
    if (hasSeenEdits) restore(this);
    marked.delete(this instanceof Text ? (this.parentNode ?? this) : this);
    const result = write.apply(this, values);
    observer.takeRecords();
    return result;
  };
}

/** Call once, before the first render. */
export function tolerateTranslation(): void {
  // All that React uses to change a node's children or text.
  for (const name of ['appendChild', 'insertBefore', 'removeChild', 'nodeValue', 'textContent']) {
    const own: { value?: Write; set?: Write } =
      Object.getOwnPropertyDescriptor(Node.prototype, name) ?? {};
    if (own.value) Object.defineProperty(Node.prototype, name, { value: guarded(own.value) });
    if (own.set) Object.defineProperty(Node.prototype, name, { set: guarded(own.set) });
  }
  observer.observe(document.body, { subtree: true, childList: true, characterDataOldValue: true });
}
