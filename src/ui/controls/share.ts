interface Shared {
  url: string;
  title: string;
  text?: string;
}

/** `offered` means that the device's own sheet opened, whatever the user then chose in it. */
export async function share(shared: Shared): Promise<'offered' | 'copied' | 'refused'> {
  try {
    if ('share' in navigator) {
      await navigator.share(shared);
      return 'offered';
    }
  } catch (error) {
    if (error instanceof DOMException && error.name === 'AbortError') return 'offered';
  }
  try {
    await navigator.clipboard.writeText(shared.url);
    return 'copied';
  } catch {
    return 'refused';
  }
}
