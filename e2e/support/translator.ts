import type { Page } from '@playwright/test';

export type Translator = (typeof TRANSLATORS)[number];

/**
 * - `chrome` has prototypes of its own, answers late, and joins neighbouring texts first.
 * - `script` is in the page, as a site's translation widget is, and answers at once.
 */
export const TRANSLATORS = ['chrome', 'script'] as const;

/** Swaps each text for `<font><font>…</font></font>` in `language`, and again as the page changes. */
export async function translatePages(
  page: Page,
  translator: Translator,
  language: 'same' | 'reversed case' = 'same',
): Promise<void> {
  await page.addInitScript(
    ([kind, isReversed]) => {
      const flip = (letter: string) =>
        letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase();
      const pristine = Object.getOwnPropertyDescriptors(Node.prototype);
      const call = (name: 'insertBefore' | 'removeChild', on: Node, ...nodes: Node[]) =>
        Reflect.apply(kind === 'chrome' ? pristine[name].value! : on[name], on, nodes);

      function swap(text: Text): void {
        const [outer, inner] = [document.createElement('font'), document.createElement('font')];
        const parent = text.parentNode!;
        inner.append(isReversed ? text.data.replace(/[a-z]/gi, flip) : text.data);
        outer.append(inner);
        call('insertBefore', parent, outer, text);
        call('removeChild', parent, text);
      }

      function translate(): void {
        const elements = [...(document.body?.querySelectorAll<HTMLElement>('*') ?? [])];
        for (const element of elements.filter((each) => each.translate)) {
          if (element.closest('font, textarea, noscript')) continue;
          if (kind === 'chrome') element.normalize();
          for (const node of Array.from(element.childNodes)) {
            if (node instanceof Text && node.data.trim() !== '') swap(node);
          }
        }
      }

      const changes = { subtree: true, childList: true, characterData: true };
      const respond = kind === 'chrome' ? () => setTimeout(translate) : translate;
      new MutationObserver(respond).observe(document, changes);
    },
    [translator, language !== 'same'] as const,
  );
}
