import type { CSSProperties } from 'react';

// Tints of the text's own colour, so that the table suits a light or a dark page.
const tint = (percent: number, color = 'currentColor'): string =>
  `color-mix(in srgb, ${color} ${percent}%, transparent)`;

const cell = {
  padding: '10px 12px',
  borderBottom: `1px solid ${tint(15)}`,
  textAlign: 'start',
  verticalAlign: 'top',
} satisfies CSSProperties;

const note = (color: string): CSSProperties => ({
  boxSizing: 'border-box',
  margin: '6px 0 0',
  padding: '4px 8px',
  borderInlineStart: `3px solid ${color}`,
  background: tint(14, color),
  fontSize: 12,
  overflowWrap: 'anywhere',
});

type Part =
  | 'root'
  | 'bar'
  | 'label'
  | 'control'
  | 'scroller'
  | 'table'
  | 'cell'
  | 'heading'
  | 'id'
  | 'sample'
  | 'form'
  | 'error'
  | 'warning';

export const STYLES: Record<Part, CSSProperties> = {
  root: { fontSize: 14, lineHeight: 1.45 },
  bar: { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: '8px 20px', marginBottom: 12 },
  label: { display: 'inline-flex', alignItems: 'center', gap: 6 },
  control: {
    padding: '5px 10px',
    border: `1px solid ${tint(35)}`,
    borderRadius: 6,
    background: 'none',
    color: 'inherit',
    font: 'inherit',
  },
  scroller: { overflow: 'auto' },
  table: { borderCollapse: 'collapse' },
  cell,
  heading: { ...cell, background: tint(6) },
  id: {
    ...cell,
    maxWidth: 180,
    font: '12px/1.7 ui-monospace, monospace',
    overflowWrap: 'anywhere',
    minWidth: 100,
  },
  sample: { marginBottom: 8, outline: `1px dashed ${tint(20)}`, outlineOffset: 2 },
  form: { marginBottom: 3, color: tint(75), font: '11px ui-monospace, monospace' },
  error: note('#dc2626'),
  warning: note('#d97706'),
};
