/**
 * Decodes what it can. A newer protocol may put a type that this SDK does not know into one event,
 * and that must not hide the others.
 */
export function decodeEach<Input, Output>(
  inputs: Input[],
  decode: (input: Input) => Output,
): Output[] {
  return inputs.flatMap((input) => {
    try {
      return [decode(input)];
    } catch {
      return [];
    }
  });
}
