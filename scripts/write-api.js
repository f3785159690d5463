import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { apiPage } from './api-page.js';
import { root } from './root.js';

writeFileSync(join(root, 'docs/api.md'), await apiPage());
