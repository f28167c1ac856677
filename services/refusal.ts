/** How every service says no. */
export function refusal(status: number, error: string, headers?: object): Response {
  return Response.json({ error }, { status, headers: { 'cache-control': 'no-store', ...headers } });
}
