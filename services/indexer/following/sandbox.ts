import type { Config } from '#client/config.ts';

/** How to follow a sandbox that runs on the same thread. */
export function followingSandbox(config: Config): { config: Config; pageSize: number } {
  return {
    // Skipping time can pass the whole retention window in one step, which no reader could follow.
    config: { ...config, rpcUrl: `${config.rpcUrl}/archive` },
    // Small, so that the sandbox and the site never wait long for their turn.
    pageSize: 100,
  };
}
