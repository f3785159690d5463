/** Takes the place of server-patterns.ts in browser bundles, which only ever hydrate a placeholder. */
export const serverPatterns = {};
