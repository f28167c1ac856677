/** "1 pool", "1,200 pools". For nouns whose plural adds an s. */
export function countOf(count: number | bigint, noun: string): string {
  return `${count.toLocaleString()} ${noun}${Number(count) === 1 ? '' : 's'}`;
}
