// What the code uses freely, though Safari before 17.4 and Firefox before 121 lack it.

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

function withResolvers<T>(): PromiseWithResolvers<T> {
  let resolvers!: Omit<PromiseWithResolvers<T>, 'promise'>;
  const promise = new Promise<T>((resolve, reject) => (resolvers = { resolve, reject }));
  return { promise, ...resolvers };
}

if (!Object.hasOwn(Promise, 'withResolvers')) Promise.withResolvers = withResolvers;
if (!Object.hasOwn(Map, 'groupBy')) Map.groupBy = groupBy;
Object.groupBy ??= (items, keyOf) =>
  Object.assign(Object.create(null), Object.fromEntries(groupBy(items, keyOf)));
