// Runs before the first paint, so that the page never flashes in the wrong theme. It is a file of
// its own because the content security policy allows no inline script.
{
  const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
  const readChoice = () => {
    try {
      return localStorage.getItem('conviction.theme');
    } catch {
      return null;
    }
  };
  const apply = () => {
    document.documentElement.dataset.theme =
      readChoice() ?? (systemIsDark.matches ? 'dark' : 'light');
  };
  apply();
  systemIsDark.addEventListener('change', apply);
  addEventListener('storage', apply);
}
