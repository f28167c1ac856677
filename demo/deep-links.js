// A service worker for hosts that answer "not found" to a route of the app, such as a pool that the
// visitor made. It keeps nothing: every answer comes from the host, so none can be stale.
const site = new URL('.', location.href);

/** @typedef {Event & { request: Request, respondWith(reply: Promise<Response>): void }} FetchEvent */

/** @param {Request} request */
async function pageFor(request) {
  const response = await fetch(request);
  return response.status === 404 ? fetch(site, { cache: 'no-cache' }) : response;
}

addEventListener('fetch', (event) => {
  const fetching = /** @type {FetchEvent} */ (event);
  if (fetching.request.mode === 'navigate') fetching.respondWith(pageFor(fetching.request));
});
