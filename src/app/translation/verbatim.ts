// What must read the same in every language, wherever a sentence has it.

const NUMBER = String.raw`\d(?:[\d,.]*\d)?`;
const KINDS = [
  String.raw`[+−-]?${NUMBER}\s[a-z]{0,2}[A-Z][A-Z\d]+\b`, // 1,250.5 XLM
  String.raw`[+−-]?\$${NUMBER}[KMB]?`, // $3,346
  String.raw`\b[GCM][A-Z2-7]{55,}\b`, // an address
  String.raw`\b[\da-f]{64}\b`, // a hash or an id
  String.raw`\b\w{4}…\w{4}\b`, // either, shortened
  String.raw`@[\w-]+`, // a handle
];
const VERBATIM = new RegExp(`(${KINDS.join('|')})`);

/** Plain text at the even places; an amount, address, hash or handle at each odd one. */
export const splitVerbatim = (text: string): string[] => text.split(VERBATIM);

/** React writes `@{handle}` as two text nodes. */
function textRuns(parent: Node): Text[][] {
  const runs: Text[][] = [];
  for (const node of parent.childNodes) {
    if (!(node instanceof Text)) continue;
    if (node.previousSibling instanceof Text) runs.at(-1)?.push(node);
    else runs.push([node]);
  }
  return runs;
}

function untranslated(text: string): HTMLElement {
  return Object.assign(document.createElement('span'), { translate: false, textContent: text });
}

/** Replaces each text of `parent` that needs it with a copy whose verbatim parts are marked. */
export function markVerbatim(parent: Node): void {
  for (const run of textRuns(parent)) {
    const parts = splitVerbatim(run.map(({ data }) => data).join(''));
    if (parts.length === 1) continue;
    // One element, so that a flex or grid parent still sees one item.
    const copy = document.createElement('span');
    copy.dataset.marked = '';
    copy.append(...parts.map((part, index) => (index % 2 === 1 ? untranslated(part) : part)));
    run[0]?.before(copy);
    for (const text of run) text.remove();
  }
}
