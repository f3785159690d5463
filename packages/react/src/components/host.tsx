import type { Player, PlayerOptions } from '@triangle-kit/core';
import { backdropStyle } from '@triangle-kit/core/internal';
import { forwardRef, useRef, type CSSProperties, type HTMLAttributes, type ReactNode, type Ref } from 'react';
import { useBlockedStyles } from '../hooks/use-blocked-styles.js';
import { usePlayer } from '../hooks/use-player.js';
import { Placeholder } from './placeholder.js';
import { isText, LoneText } from './lone-text.js';
import { PLAYER } from './option-names.js';
import type { bindPlayer, PatternSource } from './player-binding.js';
import { rendersNothing } from './renders-nothing.js';
import { takeProps } from './take-props.js';

/** Where a component goes and how large it is. */
export interface LayoutProps {
  /** 'fixed' fills the window and 'absolute' the positioned ancestor, behind their content; 'relative' is an ordinary block. */
  position?: 'fixed' | 'absolute' | 'relative';
  /** Fixes the width: pixels, or any CSS length. */
  width?: number | string;
  /** Fixes the height: pixels, or any CSS length. */
  height?: number | string;
  /** Receives the player, for exports and playback control. */
  playerRef?: Ref<Player | null>;
}

/** The props of every component that draws a pattern. Other div props pass through. */
export interface HostProps
  extends
    LayoutProps,
    PlayerOptions,
    Omit<HTMLAttributes<HTMLDivElement>, 'onError' | 'color' | 'dangerouslySetInnerHTML'> {}

interface OwnProps extends HostProps {
  /** Nothing while it loads. */
  bind: typeof bindPlayer | undefined;
  /** The options whose plain color shows meanwhile, if no server gave it a placeholder. */
  backdrop?: object;
  source: PatternSource;
  /** Whether `source` is about to be replaced. */
  isPending?: boolean;
  /** The shape to take when neither children nor CSS give a height. */
  aspectRatio?: number;
  /** Renders the plain image that a drawing is made from, which then gives the size in place of `aspectRatio`. */
  standIn?: (style: CSSProperties | undefined) => ReactNode;
  /** Hides the drawing. */
  isHidden?: boolean;
}

const BEHIND: CSSProperties = { zIndex: -1, pointerEvents: 'none' };

const FILL: CSSProperties = { position: 'absolute', inset: 0, display: 'block' };

const LAYER: CSSProperties = {
  ...FILL,
  margin: 0,
  // It never moves, so as the browser's scroll anchor it would let the content jump.
  overflowAnchor: 'none',
  ...BEHIND,
};

// Until a player is there to measure the border, the layer takes a clear copy of it, and is centered on it.
const OVER_BORDER: CSSProperties = {
  inset: -999,
  margin: 'auto',
  width: '100%',
  height: '100%',
  boxSizing: 'content-box',
  border: 'inherit',
  borderColor: '#0000',
};

// A phone's window grows and shrinks with its address bar, so the bottom reaches on to where the large
// viewport's would be. The second term turns that off in a box that is less high than any window.
const TO_LARGE_VIEWPORT = '0 0 min(0px, max(100% - 100lvh, (100svh - 100% - 1px) * 999))';

// The default size comes from content, which any height or aspect ratio in the user's CSS overrules;
// an inline one would beat their class. An `svg` asks for the full width in a flex row, yet can shrink.
const SPACER: CSSProperties = {
  display: 'block',
  width: '100vw',
  minWidth: '100%',
  maxWidth: '100%',
  height: 'auto',
  maxHeight: '100%',
};

const toLength = (length: LayoutProps['width']) => Number(length) || length;

/** The element that every component renders: a box with a drawing behind its children. */
export const Host = forwardRef<HTMLDivElement, OwnProps>(function Host(props, ref) {
  const [options, own] = takeProps<PlayerOptions, Omit<OwnProps, keyof PlayerOptions>>(props, PLAYER);
  const {
    bind,
    backdrop = {},
    source,
    isPending,
    aspectRatio,
    standIn,
    isHidden,
    position,
    width,
    height,
    playerRef,
    style,
    children,
    ...divProps
  } = own;
  const layer = useRef<HTMLDivElement>(null);
  const isBlocked = useBlockedStyles(layer);
  const styled = (styles: CSSProperties) => (isBlocked ? undefined : styles);
  const placeholder = usePlayer(layer, bind, { source, isPending, options, playerRef });

  const fixed = position === 'fixed';
  const floating = fixed || position === 'absolute';
  // In the flow, children that come and go must not turn a block of no height into a picture.
  const empty = floating ? rendersNothing(children) : children === undefined;
  const standsAlone = empty && !floating;
  const hostStyle: CSSProperties = {
    // With no children, containment anchors the drawing and leaves `position` to the user's class.
    ...(empty
      ? { position, contain: 'paint', overflow: 'hidden' }
      : { position: position ?? 'relative', isolation: 'isolate' }),
    ...(floating && { inset: fixed && empty ? TO_LARGE_VIEWPORT : 0, ...(empty && BEHIND) }),
    width: toLength(width),
    height: toLength(height),
    ...style,
  };
  // Fixed children keep to the window, and only the drawing reaches past it; not if that could be scrolled to.
  const setsOverflow = style?.overflow || style?.overflowX || style?.overflowY;
  const layerStyle: CSSProperties = { ...LAYER, ...(isHidden && { opacity: 0 }) };
  // With no children, the host does the clipping.
  if (!empty) {
    layerStyle.borderRadius = 'inherit';
    if (fixed && !props.className && !setsOverflow) layerStyle.inset = TO_LARGE_VIEWPORT;
    if (placeholder) layerStyle.overflow = 'clip';
    // Only for a border that is known to be even, and where the copy could not be scrolled to.
    const isEven = style?.border || /^\S+$/.test(`${style?.borderWidth ?? ''}`);
    if (placeholder && isEven && !setsOverflow) Object.assign(layerStyle, OVER_BORDER);
  }

  return (
    <div {...divProps} data-triangles-state="loading" ref={ref} style={styled(hostStyle)}>
      <div ref={layer} aria-hidden data-triangle-layer="" style={styled(layerStyle)}>
        {placeholder === 'backdrop' && <div style={{ ...FILL, ...backdropStyle(backdrop) }} />}
        {placeholder === 'server' && (
          <Placeholder
            source={source}
            exact={options.renderer === 'svg'}
            standsAlone={standsAlone}
            width={width}
            height={height}
            time={options.time}
          />
        )}
      </div>
      {standIn?.(styled(standsAlone ? SPACER : { ...LAYER, width: '100%' }))}
      {/* The ratio is a string, because Preact would add `px` to a number. */}
      {standsAlone && !standIn && (
        <svg aria-hidden style={styled({ ...SPACER, aspectRatio: `${aspectRatio ?? 16 / 9}` })} />
      )}
      {isText(children) ? <LoneText after={layer}>{children}</LoneText> : children}
    </div>
  );
});
