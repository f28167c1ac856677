/** What the demo needs beyond the app's own baseline, and this browser lacks. */
export function findLacking(): string[] {
  const needs = {
    WebAssembly: typeof WebAssembly === 'object',
    'web workers': typeof Worker === 'function',
    'some recent JavaScript': Object.hasOwn(AbortSignal, 'any'),
  };
  return Object.entries(needs).flatMap(([name, isMet]) => (isMet ? [] : [name]));
}
