import { spawnSync } from 'node:child_process';

export interface RunOptions {
  cwd?: string;
  env?: Record<string, string>;
}

/** Runs a program with its output shown, and says whether it succeeded. */
export function attempt(program: string, args: string[], { cwd, env }: RunOptions = {}): boolean {
  const options = { cwd, env: { ...process.env, ...env }, stdio: 'inherit' } as const;
  return spawnSync(program, args, options).status === 0;
}

export function run(program: string, args: string[], options?: RunOptions): void {
  if (!attempt(program, args, options)) throw new Error(`${program} ${args[0] ?? ''} failed.`);
}

/** What a program prints, or nothing if it is absent or fails. */
export function capture(
  program: string,
  args: string[],
  { cwd, env }: RunOptions = {},
): string | undefined {
  const { status, stdout } = spawnSync(program, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: 64 * 1024 * 1024,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return status === 0 ? stdout.trim() : undefined;
}

/** Reports a failure by its message alone: the tool that failed has already said the rest. */
export async function runScript(script: () => void | Promise<void>): Promise<void> {
  try {
    await script();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}
