/** The folder of the site under which RPC and the services seem to be. No host is ever asked for it. */
export const CHAIN_FOLDER = 'chain/';

/** From here on, `answer` gets this thread's requests for the site's config and its chain. */
export function answerLocally(site: string, answer: (request: Request) => Promise<Response>): void {
  const fetchFromHost = fetch;
  globalThis.fetch = async (input, init) => {
    const { href } = new URL(input instanceof Request ? input.url : input, location.href);
    const isLocal = href === `${site}config.json` || href.startsWith(site + CHAIN_FOLDER);
    return isLocal ? answer(new Request(input, init)) : fetchFromHost(input, init);
  };
}
