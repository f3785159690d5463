import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addElement, addStyle } from '../../../../../test/page.js';
import { addLayer } from '../../player/layer.js';
import { finish } from '../../shared/work.js';
import { findText } from './find-text.js';
import { createTextIndex } from './text-index.js';

const CARD =
  '<section><h3>Plan</h3><p>Some <b>bold</b> words and <a>a link</a> too</p><ul><li>One</ul></section>';
const PAGE = `<header><nav><a>Home</a> <a>Docs</a></nav></header><main><div id="host">${CARD.repeat(3)}</div>${CARD}</main>`;

const STYLES = [
  '',
  'display:none',
  'display:contents',
  'display:flex;justify-content:center',
  'display:grid;grid:auto/1fr 1fr',
  'position:relative;top:10px',
  'position:absolute;right:20px;top:90px',
  'position:fixed;left:50px;top:50px',
  'float:left',
  'margin:24px',
  'padding:16px;background:#0004',
  'background:#fff',
  'font-size:24px;color:red',
  'width:120px',
  'height:40px;overflow:auto',
  'translate:30px 20px',
];

const EDITS = {
  style: (element, n) => (element.style.cssText = STYLES[n % STYLES.length]),
  type: (element, n) => element.append(' word'.repeat(n % 20)),
  insert: (element) => element.insertAdjacentHTML('beforebegin', '<p>New text</p>'),
  remove: (element) => element.querySelector('#host') || element.remove(),
};

test('after any edits, the index gives what a new one would', () => {
  addStyle('#host{min-height:400px}section{font:16px/20px monospace}');
  const edits = fc.array(fc.tuple(fc.constantFrom(...Object.values(EDITS)), fc.nat(99), fc.nat(99)), {
    maxLength: 8,
  });
  fc.assert(
    fc.property(edits, (list) => {
      const page = Object.assign(addElement('width:500px'), { innerHTML: PAGE });
      const [layer, removeLayer] = addLayer(page.querySelector('#host'));
      const indexes = [];
      const textOf = (index = createTextIndex(document, () => {})) => {
        indexes.push(index);
        index.flush(layer);
        const size = { width: layer.offsetWidth, height: layer.offsetHeight };
        return finish(findText({ index, layer, used: new Map() }, size));
      };
      try {
        textOf();
        for (const [edit, at, n] of list) {
          const elements = page.querySelectorAll(
            ':not(#host,[data-triangles-layer],[data-triangles-layer] *)',
          );
          edit(elements[at % elements.length], n);
          expect(textOf(indexes[0])).toEqual(textOf());
        }
      } finally {
        indexes.forEach((index) => index.page.stop());
        removeLayer();
        page.remove();
      }
    }),
    { numRuns: 40 },
  );
});
