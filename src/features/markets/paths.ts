export const poolPath = (poolId: bigint): string => `/markets/${poolId}`;

export const managePath = (poolId: bigint): string => `/admin?tab=pools&pool=${poolId}`;

export function filteredPath(filter: { category: string } | { tag: string }): string {
  return `/markets?${new URLSearchParams(filter).toString()}`;
}

export function parsePoolId(text: string): bigint | undefined {
  return /^\d{1,10}$/.test(text) ? BigInt(text) : undefined;
}
