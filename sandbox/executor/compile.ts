import { readFile } from 'node:fs/promises';

let compiled: Promise<WebAssembly.Module> | undefined;

/** Once a process, so that every network shares the code that the engine has optimised. */
export function compileExecutor(): Promise<WebAssembly.Module> {
  compiled ??= readFile(new URL('wasm/executor.wasm', import.meta.url)).then((bytes) =>
    WebAssembly.compile(bytes),
  );
  return compiled;
}
