import { llmsFiles } from './llms-files.js';

/**
 * Writes `llms.txt` and the pages that it links to into a build.
 * @returns {import('vite').Plugin}
 */
export const llmsPlugin = () => ({
  name: 'llms',
  generateBundle() {
    for (const [fileName, source] of Object.entries(llmsFiles()))
      this.emitFile({ type: 'asset', fileName, source });
  },
});
