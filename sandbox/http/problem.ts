/** An error in the form that Horizon and friendbot share. */
export function problem(status: 400 | 404, detail: string): Response {
  const title = status === 400 ? 'Bad Request' : 'Resource Missing';
  return Response.json({ title, status, detail }, { status });
}
