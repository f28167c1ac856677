export const commitmentPath = (id: string): string => `/commitments/${id}`;
