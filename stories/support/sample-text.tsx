import type { CSSProperties } from 'react';
import { valueAt, type Values } from './values.js';

const BOX: CSSProperties = { display: 'grid', alignContent: 'center', minHeight: 360 };

/** These components take no text to lie over the picture. */
const WITHOUT_TEXT = ['TriangleShape', 'TriangleText', 'TriangleSvg', 'ExpandingCard'];

/** `avoid` and `scheme="auto"` react to text, so an example gets some while either is on. */
export function withSampleText<Props extends object>(component: string, props: Props): Props {
  const { avoid, scheme, style, children } = props as Values;
  const needsText = (avoid && !valueAt(avoid, 'areas')) || scheme === 'auto';
  if (!needsText || children || WITHOUT_TEXT.includes(component)) return props;
  return {
    ...props,
    style: { ...BOX, ...(style as CSSProperties) },
    children: <h2 style={{ margin: '0 8%', fontSize: 32 }}>Your headline here</h2>,
  };
}
