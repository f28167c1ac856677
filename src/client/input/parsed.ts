export interface Refusal {
  ok: false;
  /** A sentence that names the cause. */
  error: string;
  /** For a number such as `1,500`: its two readings, each as text that is not ambiguous. */
  readings?: readonly [string, string];
}

export type Parsed<Value> = { ok: true; value: Value } | Refusal;

export function accept<Value>(value: Value): Parsed<Value> {
  return { ok: true, value };
}

export function refuse(error: string): Refusal {
  return { ok: false, error };
}

/** Drops what copying from a page or a chat adds unseen: direction marks and surrounding space. */
export function tidy(text: string): string {
  return text.replace(/\p{Cf}/gu, '').trim();
}
