export const poolPath = (poolId: bigint): string => `/markets/${poolId}`;

export const managePath = (poolId: bigint): string => `/admin?tab=pools&pool=${poolId}`;

export function filteredPath(filter: { category: string } | { q: string }): string {
  return `/markets?${new URLSearchParams(filter).toString()}`;
}

const POOL_NUMBER = /^(?:pool[\s_-]*)?#?(\d{1,10})$/i;
const POOL_LINK = /^\S*\/markets\/(\d{1,10})\/?(?:[?#]\S*)?$/;

/** A pool as the app prints it or as people write it: "8", "#8", "Pool 8", or a link to it. */
export function parsePoolId(text: string): bigint | undefined {
  const tidied = text.normalize('NFKC').trim();
  const [, digits] = POOL_NUMBER.exec(tidied) ?? POOL_LINK.exec(tidied) ?? [];
  return digits === undefined ? undefined : BigInt(digits);
}

/** A browser takes the "#rowing" of a typed `?q=#rowing`, or the "#8" of `/markets/#8`, as a fragment. */
export function pathMeantBy({
  search,
  hash,
}: {
  search: string;
  hash: string;
}): string | undefined {
  if (hash && /[?&](q|tag)=$/.test(search)) return `/markets${search}%23${hash.slice(1)}`;
  const poolId = parsePoolId(hash);
  return poolId === undefined ? undefined : poolPath(poolId);
}
