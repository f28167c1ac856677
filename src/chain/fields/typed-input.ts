import * as v from 'valibot';
import type { Parsed } from '#client/input/parsed.ts';
import { useDraft } from './drafts.ts';

/** What has been typed into a field and what it means. The form owns it; the field shows it. */
export interface TypedInput<Value> extends Drafted {
  text: string;
  setText: (text: string) => void;
  /** False while it shows the initial text of its own accord. */
  isTyped?: boolean;
  /** Back to the initial text. */
  reset: () => void;
  /** Undefined unless the text is valid. */
  value: Value | undefined;
  /** Why there is no value, for a button's `blockedBy`. */
  problem: string | undefined;
  parsed: Parsed<Value>;
}

export interface Drafted {
  /** Keeps what is typed under this name: see `useDraft`. */
  draft?: string;
}

const typedSchema = v.optional(v.string());

/** Empty, or a beginning such as "0.0": not wrong yet, so the field does not scold. */
export function isUnfinished(text: string): boolean {
  return /^[\s0.,]*$/.test(text);
}

/**
 * @param name What the field holds, as it would follow "the".
 * @param initial Shown until the user types, so it may arrive late or change.
 */
export function useTypedInput<Value>(
  name: string,
  parse: (text: string) => Parsed<Value>,
  initial = '',
  draft?: string,
): TypedInput<Value> {
  const [typed, setTyped] = useDraft(draft, undefined, typedSchema);
  const text = typed ?? initial;
  const parsed = parse(text);
  const input = {
    text,
    setText: setTyped,
    reset: () => setTyped(undefined),
    isTyped: typed !== undefined,
    parsed,
    draft,
  };
  if (parsed.ok) return { ...input, value: parsed.value, problem: undefined };
  // Once the field shows the cause, the button need only point to it.
  return {
    ...input,
    value: undefined,
    problem: isUnfinished(text) ? parsed.error : `Check the ${name}.`,
  };
}
