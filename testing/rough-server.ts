import { onTestFinished } from 'vitest';
import { roughen, type RoughOptions } from '#sandbox/rough/rough.ts';
import type { Sandbox } from '#sandbox/sandbox.ts';
import { listen } from '#services/listen.ts';

export interface RoughServer {
  rpcUrl: string;
  /** From now on it answers nothing but HTTP 502. */
  goDown(): void;
}

/** A rough server of its own in front of `sandbox`, until the test ends. */
export async function startRoughServer(
  sandbox: Sandbox,
  options: RoughOptions,
): Promise<RoughServer> {
  const rough = await roughen(sandbox, options);
  let isDown = false;
  const server = await listen((request) =>
    isDown ? new Response(null, { status: 502 }) : rough.fetch(request),
  );
  onTestFinished(() => server.close().then(() => rough.stop()));
  return { rpcUrl: `${server.url}/rpc`, goDown: () => void (isDown = true) };
}
