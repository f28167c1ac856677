import type { BrowserContext } from '@playwright/test';

/**
 * Collects what no test may cause: a request to a host that is not the site's (which is stopped by
 * the content security policy), any other violation of that policy, and an error that nothing caught.
 */
export async function watchForProblems(
  context: BrowserContext,
  siteUrl: string,
): Promise<string[]> {
  const problems: string[] = [];
  context.on('request', (request) => {
    const { origin, protocol } = new URL(request.url());
    if (protocol.startsWith('http') && origin !== new URL(siteUrl).origin)
      problems.push(`Foreign request: ${request.url()}`);
  });
  context.on('weberror', (failure) => problems.push(`Page error: ${failure.error().stack}`));
  await context.exposeFunction('reportViolation', (violation: string) =>
    problems.push(`Content security policy: ${violation}`),
  );
  await context.addInitScript(() => {
    addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI, sourceFile }) =>
      Reflect.get(
        window,
        'reportViolation',
      )(`${violatedDirective} blocked ${blockedURI} in ${sourceFile}`),
    );
  });
  return problems;
}
