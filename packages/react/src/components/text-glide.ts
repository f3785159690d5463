import type { PlayerOptions } from '@triangle-kit/core';
import type { glideBox } from '@triangle-kit/core/internal';
import { Component, type RefObject } from 'react';
import { attempt } from '../attempt.js';

interface TextGlideProps {
  glide: typeof glideBox;
  box: RefObject<HTMLElement | null>;
  text: RefObject<HTMLElement | null>;
  /** The words that the facets show. */
  words: string | undefined;
  options: PlayerOptions;
}

/**
 * Keeps the facets of old words where they were until those of the new ones are cut, and then glides their box to its
 * new place. It is a class because no hook can measure the page just before React changes it.
 */
export class TextGlide extends Component<TextGlideProps> {
  private waits = false;

  override getSnapshotBeforeUpdate(): DOMRect | null {
    const { box, options } = this.props;
    return (options.transition && box.current?.getBoundingClientRect()) || null;
  }

  override componentDidUpdate(before: TextGlideProps, _: unknown, from: DOMRect | null): void {
    const { glide, box, text, words, options } = this.props;
    const waited = this.waits;
    this.waits = !!from && text.current?.textContent !== words;
    const element = box.current;
    if (element && (waited || this.waits || (from && words !== before.words)))
      attempt(() => glide(element, from, options, this.waits));
  }

  override render(): null {
    return null;
  }
}
