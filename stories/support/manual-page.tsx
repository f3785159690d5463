import { AnchorMdx, CodeOrSourceMdx, HeadersMdx, Markdown } from '@storybook/addon-docs/blocks';
import { useEffect, type ComponentProps, type ReactElement } from 'react';

/** What a relative link points at: another docs page, a picture, or the text of a source file. */
type Target = { page?: string; url?: string; text?: string };

/** The anchor that GitHub gives a heading, since the manual's links are written for GitHub. */
const slugify = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

/** A wide table scrolls by itself, so that the page does not. */
const Table = (props: ComponentProps<'table'>) => (
  <div className="manual-table">
    <table {...props} />
  </div>
);

/** Storybook scrolls to the heading in its URL before the pictures above it have their height. */
async function scrollToHeading(): Promise<void> {
  await Promise.allSettled([...document.images].map((picture) => picture.decode()));
  // A parent on another origin, which embeds the page, has no frame element here and no readable URL.
  const { hash } = frameElement ? parent.location : location;
  document.getElementById(hash.slice(1))?.scrollIntoView();
}

/** The component for one page of the manual. `targets` holds what its relative links point at. */
export function manualPage(
  markdown: string,
  targets: Record<string, Target | undefined>,
): () => ReactElement {
  const urls = Object.fromEntries(
    Object.entries(targets).map(([path, { url, text } = {}]) => [
      path,
      text ? URL.createObjectURL(new Blob([text], { type: 'text/plain;charset=utf-8' })) : url,
    ]),
  );

  function Link({ href = '', children }: ComponentProps<'a'>): ReactElement {
    const [path] = href.split('#');
    const page = targets[path]?.page;
    const isInStorybook = page || !path;
    const address = page ? href.replace(path, `?path=/docs/${page}`) : (urls[path] ?? href);
    return (
      <AnchorMdx href={address} target={isInStorybook ? '_self' : '_blank'}>
        {children}
      </AnchorMdx>
    );
  }
  const Picture = ({ src = '', alt = '', ...props }: ComponentProps<'img'>) => (
    <img {...props} alt={alt} src={urls[src] ?? src} />
  );

  const overrides = { ...HeadersMdx, code: CodeOrSourceMdx, a: Link, img: Picture, table: Table };
  return function ManualPage() {
    useEffect(() => void scrollToHeading(), []);
    return (
      <div className="manual">
        <Markdown options={{ slugify, overrides }}>{markdown}</Markdown>
      </div>
    );
  };
}
