// sandbox/executor/compile.ts, where the executor is downloaded and not read from a disk.
import type * as original from '#sandbox/executor/compile.ts';

let compiled: WebAssembly.Module | undefined;

export async function loadExecutor(wasm: BufferSource): Promise<void> {
  compiled = await WebAssembly.compile(wasm);
}

/** @public The build puts it in the original's place. */
export const compileExecutor: typeof original.compileExecutor = async () => {
  if (!compiled) throw new Error('The executor has not been loaded.');
  return compiled;
};
