export { GET } from '../../cover/[slug]/route.js';

export const runtime = 'edge';
