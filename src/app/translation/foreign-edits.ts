// What something other than React has done to the page's text, kept so that it can be taken back.

/** By the parent in which they were made, oldest first. */
const editsIn = new WeakMap<Node, MutationRecord[]>();
/** The parent that each displaced node was taken from. */
const homeOf = new WeakMap<Node, Node>();

function parentEdited({ type, target }: MutationRecord): Node | null {
  return type === 'childList' ? target : (homeOf.get(target) ?? target.parentNode);
}

/** Not so of an extension that only adds something of its own, which may stay. */
const changesText = ({ type, removedNodes }: MutationRecord): boolean =>
  type === 'characterData' || [...removedNodes].some((node) => node instanceof Text);

/** Returns the parents whose text has changed. */
export function noteEdits(records: MutationRecord[]): Node[] {
  // First, since a text may have been edited and then taken out.
  for (const { target, removedNodes } of records) {
    for (const node of removedNodes) if (!homeOf.has(node)) homeOf.set(node, target);
  }
  const changed = new Set<Node>();
  for (const record of records) {
    const parent = parentEdited(record);
    if (!parent || parent === document.body) continue;
    editsIn.set(parent, [...(editsIn.get(parent) ?? []), record]);
    if (changesText(record)) changed.add(parent);
  }
  return [...changed];
}

/** The text that the edits took out of `parent`. */
export function originalTextOf(parent: Node): string {
  const taken = ({ oldValue, removedNodes }: MutationRecord): string =>
    oldValue ?? [...removedNodes].map(({ nodeValue }) => nodeValue).join('');
  return (editsIn.get(parent) ?? []).map(taken).join('');
}

function undo(record: MutationRecord): void {
  const { target, nextSibling } = record;
  if (target instanceof CharacterData) target.data = record.oldValue ?? '';
  for (const node of record.addedNodes)
    if (node.parentNode === target) (node as ChildNode).remove();
  for (const node of record.removedNodes) {
    homeOf.delete(node);
    if (nextSibling?.parentNode === target) (nextSibling as ChildNode).before(node);
    else (target as Element).append(node);
  }
}

function undoEditsIn(parent: Node): void {
  const edits = editsIn.get(parent);
  editsIn.delete(parent);
  if (edits?.some(changesText)) edits.toReversed().forEach(undo);
}

/** Puts `node` back where React left it, with the children and the text that React gave it. */
export function restore(node: Node): void {
  // A translator that reorders a sentence may have replaced a link or a bold word around it too.
  for (let each: Node | null = node; each; each = each.parentNode) {
    const home = homeOf.get(each);
    if (home) undoEditsIn(home);
  }
  undoEditsIn(node instanceof Text ? (node.parentNode ?? node) : node);
}
