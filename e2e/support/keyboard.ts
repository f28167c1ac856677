import { expect, type Locator, type Page } from '@playwright/test';

const MOST_TAB_STOPS = 120;

/** A person with no pointer: a control is reached with Tab, or not at all. */
export class KeyboardUser {
  readonly #page: Page;

  constructor(page: Page) {
    this.#page = page;
  }

  /** Also checks that they can see where they are. */
  async tabTo(control: Locator): Promise<void> {
    await expect(control).toBeVisible();
    for (let stops = 0; stops < MOST_TAB_STOPS; stops++) {
      const { isThere, isBehind } = await control.evaluate((element) => {
        const focused = document.activeElement!;
        // Tab stops once in a group of radio buttons, and the arrow keys move within it.
        const group = element.getAttribute('type') === 'radio' && element.getAttribute('name');
        return {
          isThere: focused === element || focused.getAttribute('name') === group,
          isBehind: element.compareDocumentPosition(focused) & Node.DOCUMENT_POSITION_FOLLOWING,
        };
      });
      if (isThere) return this.#expectFocusInSight();
      await this.#page.keyboard.press(isBehind ? 'Shift+Tab' : 'Tab');
    }
    throw new Error(`Tab never reaches ${String(control)}.`);
  }

  async press(control: Locator): Promise<void> {
    await expect(control).toBeEnabled();
    await this.tabTo(control);
    await this.#page.keyboard.press('Enter');
  }

  async type(field: Locator, text: string): Promise<void> {
    await this.tabTo(field);
    await this.#page.keyboard.press('ControlOrMeta+A');
    await this.#page.keyboard.type(text);
  }

  async choose(radio: Locator): Promise<void> {
    await this.tabTo(radio);
    await this.#page.keyboard.press('Space');
    for (let stops = 0; stops < MOST_TAB_STOPS && !(await radio.isChecked()); stops++)
      await this.#page.keyboard.press('ArrowDown');
    await expect(radio).toBeChecked();
  }

  /** Signs the open review and closes its receipt. Focus must come back to the page. */
  async sign(title: string | RegExp): Promise<void> {
    const dialog = this.#page.getByRole('dialog', { name: title });
    await this.press(dialog.getByRole('button', { name: 'Confirm and sign' }));
    await this.press(dialog.getByRole('button', { name: 'Done' }));
    await expect(dialog).toBeHidden();
    await expect(this.#page.locator('main:focus-within')).toBeVisible();
  }

  async #expectFocusInSight(): Promise<void> {
    const sight = await this.#page.evaluate(() => {
      const focused = document.activeElement!;
      const [{ x, y, width, height }] = focused.getClientRects() as unknown as [DOMRect];
      const onTop = document.elementFromPoint(x + width / 2, y + height / 2);
      // A field draws its ring on its box, and a linked card on the card.
      const ringed = [focused, focused.parentElement, focused.closest('article')];
      return {
        isUncovered: focused.contains(onTop),
        hasRing: ringed.some((each) => each && getComputedStyle(each).outlineStyle !== 'none'),
      };
    });
    expect(sight).toEqual({ isUncovered: true, hasRing: true });
  }
}
