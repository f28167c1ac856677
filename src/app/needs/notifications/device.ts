// Notifications that a page shows by itself. Most phones take them only from a service worker,
// which this site does not have, so that it can never serve old code or old figures.
import { sitePath } from '#ui/site-path.ts';

export type Ability = 'able' | 'blocked' | 'unsupported';

export interface Message {
  title: string;
  body: string;
  /** A message replaces an earlier one with its tag, whichever tab showed that. */
  tag: string;
}

/** False when the browser refuses to make one. */
export function show({ title, body, tag }: Message, onClick?: () => void): boolean {
  try {
    const notification = new Notification(title, { body, tag, icon: sitePath('icon-192.png') });
    notification.addEventListener('click', () => {
      focus();
      onClick?.();
      notification.close();
    });
    return true;
  } catch {
    return false;
  }
}

export function ability(): Ability {
  const isOnIosHomeScreen =
    'standalone' in navigator && navigator.standalone === true && navigator.maxTouchPoints > 0;
  if (typeof Notification === 'undefined' || isOnIosHomeScreen) return 'unsupported';
  if (Notification.permission === 'granted') return 'able';
  // Without permission this shows nothing, but Chrome on Android throws all the same.
  if (!show({ title: '', body: '', tag: '' })) return 'unsupported';
  return Notification.permission === 'denied' ? 'blocked' : 'able';
}

export const isPermitted = (): boolean =>
  typeof Notification !== 'undefined' && Notification.permission === 'granted';

/** Asks for permission, and proves with a first notification that they work. */
export async function askToNotify(): Promise<Ability> {
  if ((await Notification.requestPermission()) !== 'granted') return 'blocked';
  const body = 'You will be told when something needs you, while a tab of this site is open.';
  return show({ title: 'Notifications are on', body, tag: 'on' }) ? 'able' : 'unsupported';
}
