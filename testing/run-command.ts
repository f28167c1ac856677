import type { Command } from 'commander';
import { vi } from 'vitest';

/** Runs a command in this process, which is far cheaper than `runCli`. Gives what it printed. */
export async function runCommand(
  command: Command,
  args: string[],
  env: NodeJS.ProcessEnv = {},
): Promise<string> {
  const lines: string[] = [];
  const log = vi.spyOn(console, 'log').mockImplementation((line: string) => void lines.push(line));
  // A developer's own settings must not point a test at a real network.
  const own = Object.keys(process.env).filter((name) => name.startsWith('CONVICTION_'));
  for (const name of [...own, ...Object.keys(env)]) vi.stubEnv(name, env[name]);
  try {
    await command.exitOverride().parseAsync(args, { from: 'user' });
    return lines.join('\n');
  } finally {
    log.mockRestore();
    vi.unstubAllEnvs();
  }
}
