import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { packageRoot } from '#cli/package-files.ts';

export interface RunningProgram {
  child: ChildProcess;
  /** Standard output and error together. */
  ended: Promise<{ code: number | null; output: string }>;
  /** Resolves with the first match in the output, and rejects if the program ends without one. */
  waitFor: (pattern: RegExp) => Promise<string>;
}

export interface ProgramOptions {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  input?: string;
}

/** In a process group of its own, so that a test can signal it as a terminal would. */
export function runProgram(
  program: string,
  args: string[],
  { cwd, env, input = '' }: ProgramOptions = {},
): RunningProgram {
  const child = spawn(program, args, { cwd, env: { ...process.env, ...env }, detached: true });
  child.stdin.on('error', () => {}).end(input);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => (output += text));
  }
  const ended = once(child, 'close').then(() => ({ code: child.exitCode, output }));
  const waitFor = (pattern: RegExp): Promise<string> =>
    new Promise((resolve, reject) => {
      const check = (): void => {
        const match = pattern.exec(output);
        if (match) resolve(match[0]);
      };
      check();
      child.stdout.on('data', check);
      void ended.then(() => reject(new Error(`It ended without ${pattern}:\n${output}`)));
    });
  return { child, ended, waitFor };
}

export function runCli(args: string[], options: ProgramOptions = {}): RunningProgram {
  // A developer's own settings must not point a test at a real network.
  const env = { CONVICTION_ADMIN_SECRET: undefined, CONVICTION_RPC_URL: undefined, ...options.env };
  return runProgram(process.execPath, [path.join(packageRoot, 'cli/bin.mjs'), ...args], {
    ...options,
    env,
  });
}
