import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const source = (path: string) => fileURLToPath(new URL(`packages/${path}`, import.meta.url));

/** Tests and stories import the packages by name, and get their source. */
export default defineConfig({
  plugins: [react()],
  resolve: {
    alias: {
      '@triangle-kit/core/triangle-mosaic': source('core/src/triangle-mosaic.ts'),
      '@triangle-kit/core': source('core/src/index.ts'),
      '@triangle-kit/react/server': source('react/src/server.ts'),
      '@triangle-kit/react': source('react/src/index.ts'),
    },
  },
});
