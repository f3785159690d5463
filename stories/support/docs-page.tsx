import { Controls, Description, DocsContext, Primary, Stories, Title } from '@storybook/addon-docs/blocks';
import { useContext, type ReactElement } from 'react';

/** Storybook's usual page, but a component's first example stays in view beside its many controls. */
export default function DocsPage(): ReactElement {
  // In the order of the file, as `Primary` and `Stories` take them. A module lists its exports alphabetically.
  const [first, ...others] = useContext(DocsContext)
    .componentStories()
    .filter(({ tags }) => tags.includes('autodocs'));
  const controls = (
    <div className="controls-list">
      <Controls />
    </div>
  );
  return (
    <>
      <Title />
      <Description of="meta" />
      <Description of={first.moduleExport} />
      {first.parameters.example ? (
        <div className="playground">
          <div className="playground-picture">
            <Primary />
          </div>
          {controls}
        </div>
      ) : (
        <>
          {!first.parameters.controls?.disable && controls}
          <Primary />
        </>
      )}
      {others.length > 0 && <Stories includePrimary={false} />}
    </>
  );
}
