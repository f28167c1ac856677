// Lists that a contract gives in pages.

/** The most that any of our contracts gives or takes in one call. */
export const CONTRACT_PAGE_SIZE = 50;
const PARALLEL_PAGES = 4;

export interface ContractPage<Item> {
  items: Item[];
  total_count: number;
}

export type PageReader<Item> = (cursor: number, limit: number) => Promise<ContractPage<Item>>;

/** Which part of a list is wanted. */
export interface Slice {
  offset: number;
  limit: number;
}

/** Calls `readPage` for each page that starts from `first` and before `end`, a few at a time. */
export async function readPagesBetween<Item>(
  first: number,
  end: number,
  readPage: (cursor: number) => Promise<Item[]>,
): Promise<Item[]> {
  const items: Item[] = [];
  for (let start = first; start < end; start += PARALLEL_PAGES * CONTRACT_PAGE_SIZE) {
    const length = Math.min(PARALLEL_PAGES, Math.ceil((end - start) / CONTRACT_PAGE_SIZE));
    const cursors = Array.from({ length }, (_, index) => start + index * CONTRACT_PAGE_SIZE);
    for (const page of await Promise.all(cursors.map(readPage))) items.push(...page);
  }
  return items;
}

/** The whole list, or at least its first `wanted` items. */
export async function readList<Item>(
  readPage: PageReader<Item>,
  wanted = Infinity,
): Promise<Item[]> {
  const first = await readPage(0, CONTRACT_PAGE_SIZE);
  const later = await readPagesBetween(
    CONTRACT_PAGE_SIZE,
    Math.min(first.total_count, wanted),
    async (cursor) => (await readPage(cursor, CONTRACT_PAGE_SIZE)).items,
  );
  return [...first.items, ...later];
}

/**
 * A slice of what is left once the items with a key in `skipping` are taken out, so that no page
 * comes up short. The total may still count skipped items that lie beyond the slice.
 */
export async function readSliceWithout<Item, Key>(
  readPage: PageReader<Item>,
  { offset, limit }: Slice,
  skipping: Promise<ReadonlySet<Key>>,
  keyOf: (item: Item) => Key,
): Promise<ContractPage<Item>> {
  const [unfiltered, skipped] = await Promise.all([readPage(offset, limit), skipping]);
  if (skipped.size === 0) return unfiltered;
  const seen = await readList(readPage, offset + limit + skipped.size);
  const kept = seen.filter((item) => !skipped.has(keyOf(item)));
  return {
    items: kept.slice(offset, offset + limit),
    total_count: unfiltered.total_count - (seen.length - kept.length),
  };
}
