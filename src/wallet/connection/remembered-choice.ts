import { STORAGE_NAME } from '#ui/storage-name.ts';

// Which wallet to reconnect after a reload, as `kind` or `kind:memo`. It holds no secret.
export const CHOICE_KEY = `${STORAGE_NAME}.wallet.v1`;

export function recallChoice(): { kind: string; memo: string | undefined } | undefined {
  try {
    const [kind, ...memo] = localStorage.getItem(CHOICE_KEY)?.split(':') ?? [];
    return kind ? { kind, memo: memo.join(':') || undefined } : undefined;
  } catch {
    return undefined;
  }
}

export function rememberChoice(kind?: string, memo?: string): void {
  try {
    if (kind) localStorage.setItem(CHOICE_KEY, memo ? `${kind}:${memo}` : kind);
    else localStorage.removeItem(CHOICE_KEY);
  } catch {
    // Without storage the user connects again after a reload.
  }
}
