// Carries what is in the page's fields across a reload. Fields are known by their labels, so the
// page that comes back may be a later release's.
import * as v from 'valibot';
import { containsSecretKey } from '#client/input/address.ts';

const STORAGE_KEY = 'conviction.kept-input.v1';
const keptSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ path: v.string(), fields: v.array(v.tuple([v.string(), v.string()])) }),
);

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** Controls that share a label, as the choices of a group do, are told apart by their order. */
function controlsByName(): Map<string, Control> {
  const controls = new Map<string, Control>();
  for (const control of document.querySelectorAll<Control>(
    '[data-field] :is(input, select, textarea)',
  )) {
    const label = control.closest<HTMLElement>('[data-field]')?.dataset.field;
    let place = 0;
    while (controls.has(`${label} ${place}`)) place++;
    controls.set(`${label} ${place}`, control);
  }
  return controls;
}

function valueOf(control: Control): string {
  const isChoice = control.type === 'radio' || control.type === 'checkbox';
  return isChoice && 'checked' in control ? String(control.checked) : control.value;
}

function enter(control: Control, value: string): void {
  if (valueOf(control) === value) return;
  if (control.type === 'radio' || control.type === 'checkbox') return control.click();
  // React ignores a value set on the element itself, taking it for one of its own.
  Reflect.set(Object.getPrototypeOf(control) as object, 'value', value, control);
  control.dispatchEvent(new Event('change', { bubbles: true }));
}

/** As with a draft, a field that holds a secret key is never stored. */
export function reloadKeepingInput(): void {
  const fields = [...controlsByName()]
    .filter(([, control]) => control.type !== 'radio' || valueOf(control) === 'true')
    .filter(([, control]) => !containsSecretKey(control.value))
    .map(([name, control]) => [name, valueOf(control)]);
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify({ path: location.pathname, fields }));
  } catch {
    // Storage is blocked. The reload is needed all the same.
  }
  location.reload();
}

function takeKept(): v.InferOutput<typeof keptSchema> | undefined {
  try {
    const stored = sessionStorage.getItem(STORAGE_KEY);
    sessionStorage.removeItem(STORAGE_KEY);
    return v.parse(keptSchema, stored);
  } catch {
    return undefined;
  }
}

/** Fills each kept field when it appears, for as long as the visitor stays on that page. */
export function restoreKeptInput(): void {
  const kept = takeKept();
  if (!kept) return;
  const waiting = new Map(kept.fields);
  const observer = new MutationObserver(() => {
    if (waiting.size === 0 || location.pathname !== kept.path) return observer.disconnect();
    for (const [name, value] of waiting) {
      // Looked up afresh, since one choice may replace the fields after it.
      const control = controlsByName().get(name);
      if (!control) continue;
      waiting.delete(name);
      enter(control, value);
    }
  });
  observer.observe(document.body, { subtree: true, childList: true });
}
