/** What a contract's `version()` answers. It asks the host nothing, so it can run before upload. */
export function wasmVersion(wasm: Uint8Array): number {
  const module = new WebAssembly.Module(new Uint8Array(wasm));
  const refuse = (): never => {
    throw new Error("This code's version() cannot run outside the network.");
  };
  const imports: WebAssembly.Imports = {};
  for (const wanted of WebAssembly.Module.imports(module)) {
    (imports[wanted.module] ??= {})[wanted.name] = refuse;
  }
  const version = new WebAssembly.Instance(module, imports).exports.version as () => bigint;
  // The host's encoding of a u32: the value in the upper half, and a tag in the lower.
  return Number(version() >> 32n);
}
