import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react()],
  build: {
    // The content security policy allows no data: URL, so small fonts must stay files.
    assetsInlineLimit: 0,
    // All the styles are a few kilobytes: one file saves a request a route, and keeps their order.
    cssCodeSplit: false,
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
  },
});
