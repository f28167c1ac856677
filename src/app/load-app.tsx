import type { ReactNode } from 'react';
import { loadConfig } from '#client/config.ts';
import { siteUrl } from '#ui/site-path.ts';
import { App } from './app.tsx';

/** `index.html` has already asked for the config, so reading it only now costs no round trip. */
export async function loadApp(): Promise<ReactNode> {
  return <App config={await loadConfig(siteUrl('/config.json'))} />;
}
