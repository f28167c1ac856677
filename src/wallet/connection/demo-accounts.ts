import type { Config } from '#client/config.ts';

/** Ordinary users first, since they are what a newcomer wants. */
export function demoAccountNames({ demoAccounts = {} }: Config): string[] {
  const isUser = (name: string): number => Number(name.startsWith('user'));
  return Object.keys(demoAccounts).sort((a, b) => isUser(b) - isUser(a));
}
