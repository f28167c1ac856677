import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { BUILD_TARGETS } from '#scripts/baseline/browsers.ts';
import { routeList } from '#scripts/site/route-list.ts';
import { chunks } from '#scripts/site/chunks.ts';
import { compress } from '#scripts/site/compress.ts';

export default defineConfig({
  plugins: [react(), chunks(), routeList(), compress()],
  experimental: {
    // Only index.html names the site's folder, so one build serves under any `--base`.
    renderBuiltUrl: (_, { hostType }) => ({ relative: hostType !== 'html' }),
  },
  build: {
    target: BUILD_TARGETS,
    // The content security policy allows no data: URL, so small fonts must stay files.
    assetsInlineLimit: 0,
    // All the styles are a few kilobytes: one file saves a request a route, and keeps their order.
    cssCodeSplit: false,
    // The libraries in the bundle ask that their licences go with them.
    license: { fileName: 'licenses.md' },
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
  },
});
