/** What importing an image file gives in Next.js and Astro. */
export interface ImportedImage {
  /** The file's URL. */
  src: string;
  /** The picture's own width, in pixels. */
  width: number;
  /** The picture's own height, in pixels. */
  height: number;
}

/** By its members, because Astro's imported SVG is a function that has them. */
export const isImportedImage = (image: unknown): image is ImportedImage =>
  typeof (image as ImportedImage | undefined)?.src === 'string';

/** Width over height; nothing if the import does not tell. */
export const aspectRatioOf = ({ width, height }: ImportedImage): number | undefined =>
  width > 0 && height > 0 ? width / height : undefined;

/** As far ahead as Chromium fetches a lazy `img`. */
export const LAZY_MARGIN = '1250px';
