import type { Found } from '#client/commitments/look-up.ts';

export const commitmentPath = (id: string): string => `/commitments/${id}`;

export function foundPath(found: Found): string {
  return 'id' in found ? commitmentPath(found.id) : `/commitments?owner=${found.owner}`;
}
