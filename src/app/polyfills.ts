// What the code uses freely, though Safari before 17.4 and Firefox before 119 lack it.

type KeyOf<Item, Key> = (item: Item, index: number) => Key;

function groupBy<Key, Item>(items: Iterable<Item>, keyOf: KeyOf<Item, Key>): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const [index, item] of [...items].entries()) {
    const key = keyOf(item, index);
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
  }
  return groups;
}

if (!Object.hasOwn(Map, 'groupBy')) Map.groupBy = groupBy;
Object.groupBy ??= (items, keyOf) =>
  Object.assign(Object.create(null), Object.fromEntries(groupBy(items, keyOf)));
