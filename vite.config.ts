import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { sourceAliases } from './scripts/source-aliases.js';

/** Gives the stories the source's TSDoc. */
const api: Plugin = {
  name: 'api',
  resolveId: (id) => (id === 'virtual:api' ? `\0${id}` : undefined),
  async load(id) {
    if (id !== '\0virtual:api') return undefined;
    const { readApi } = await import('./scripts/read-api.js');
    return `export default ${JSON.stringify(readApi())}`;
  },
};

/** Tests and stories import the packages by name, and get their source. */
export default defineConfig({
  plugins: [react(), api],
  resolve: { alias: sourceAliases },
});
