import type { ReactElement } from 'react';

/** Outlines on a grid of 20. */
const PATHS = {
  check: 'm4.5 10.5 3.5 3.5 7.5-8',
  chevron: 'm6 8 4 4 4-4',
  close: 'm5 5 10 10M15 5 5 15',
  code: 'm7 6-4 4 4 4m6-8 4 4-4 4',
  dice: 'M5.5 3.5h9a2 2 0 0 1 2 2v9a2 2 0 0 1-2 2h-9a2 2 0 0 1-2-2v-9a2 2 0 0 1 2-2M7 7h.3M10 10h.3M13 13h.3',
  download: 'M10 3v9.5M6 9l4 4 4-4M4 16.5h12',
  link: 'm8 12 4-4M9 5.5l1-1a3.9 3.9 0 0 1 5.5 5.5l-1 1M11 14.5l-1 1A3.9 3.9 0 0 1 4.5 10l1-1',
  panels: 'M3 4h14v12H3zM12.5 4v12',
  pause: 'M7 4.5v11M13 4.5v11',
  phone:
    'M7.5 2.5h5A1.5 1.5 0 0 1 14 4v12a1.5 1.5 0 0 1-1.5 1.5h-5A1.5 1.5 0 0 1 6 16V4a1.5 1.5 0 0 1 1.5-1.5M9.5 15h1',
  play: 'M6.5 4.5v11l9-5.5z',
  redo: 'm13 4 3.5 3.5L13 11m3-3.5H8a4.25 4.25 0 0 0 0 8.5h3',
  shuffle: 'M3 6h2c4.5 0 4.5 8 9 8h3M3 14h2c4.5 0 4.5-8 9-8h3m-2-2.5L17.5 6 15 8.5m0 3 2.5 2.5-2.5 2.5',
  text: 'M4.5 6.5v-2h11v2M10 4.5v11m-2.5 0h5',
  undo: 'M7 4 3.5 7.5 7 11M4 7.5h8a4.25 4.25 0 0 1 0 8.5H9',
  upload: 'M10 12.5V3M6 6.5l4-4 4 4M4 16.5h12',
};

type IconName = keyof typeof PATHS;

export const Icon = ({ name }: { name: IconName }): ReactElement => (
  <svg className="icon" viewBox="0 0 20 20" aria-hidden>
    <path d={PATHS[name]} />
  </svg>
);

interface IconButtonProps {
  icon: IconName;
  label: string;
  pressed?: boolean;
  disabled?: boolean;
  onClick(): void;
}

/** It is disabled only in name, since a truly disabled button would lose the focus. */
export const IconButton = ({ icon, label, pressed, disabled, onClick }: IconButtonProps): ReactElement => (
  <button
    type="button"
    className="icon-button"
    aria-label={label}
    title={label}
    aria-pressed={pressed}
    aria-disabled={disabled}
    onClick={disabled ? undefined : onClick}
  >
    <Icon name={icon} />
  </button>
);
