import { TriangleKitError } from '@triangle-kit/core';
import { aspectRatioOf, isImportedImage, type ImportedImage } from '../imported-image.js';

interface CoverImage {
  src?: string;
  /** The attributes that give an `img` its shape before it loads. */
  size?: { width: number; height: number };
  problem?: TriangleKitError;
}

/** Reads the card's `image`. */
export function coverImage(image: string | ImportedImage): CoverImage {
  if (isImportedImage(image)) {
    const { src, width, height } = image;
    return { src, size: aspectRatioOf(image) ? { width, height } : undefined };
  }
  // A `URL` object spells itself out, as an `img` needs. No other object does.
  if (Object(image) !== image || 'href' in Object(image)) return { src: image };
  return {
    problem: new TriangleKitError(
      'image',
      'expected a URL or an imported image, { src, width, height }, got an object with no src.',
    ),
  };
}
