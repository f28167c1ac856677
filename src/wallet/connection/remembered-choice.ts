// Which wallet to reconnect after a reload. It holds no address and no secret.
const KEY = 'conviction.wallet.v1';
const DEMO_PREFIX = 'demo:';

export type WalletChoice = { kind: 'freighter' } | { kind: 'demo'; name: string };

export function recallChoice(): WalletChoice | undefined {
  try {
    const stored = localStorage.getItem(KEY);
    if (stored?.startsWith(DEMO_PREFIX))
      return { kind: 'demo', name: stored.slice(DEMO_PREFIX.length) };
    return stored === 'freighter' ? { kind: 'freighter' } : undefined;
  } catch {
    return undefined;
  }
}

export function rememberChoice(choice: WalletChoice | undefined): void {
  try {
    if (!choice) localStorage.removeItem(KEY);
    else
      localStorage.setItem(KEY, choice.kind === 'demo' ? DEMO_PREFIX + choice.name : choice.kind);
  } catch {
    // Without storage the user connects again after a reload.
  }
}
