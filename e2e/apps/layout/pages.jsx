import { ExpandingCard, TriangleBackground, TriangleImage, useCanvas } from 'triangle-kit';

const BLUE = { palette: ['#00f'], colorFuzz: { hue: 0, saturation: 0, lightness: 0 } };

const UNSIZED_SVG = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg"><rect width="300" height="150" fill="#f00"/><rect width="150" height="150" fill="#00f"/></svg>',
)}`;

const FluidCanvas = () => (
  <canvas ref={useCanvas(() => {})} width={300} height={200} style={{ display: 'block', width: '100%' }} />
);

export const PAGES = {
  backgrounds: ({ renderer }) => (
    <>
      <TriangleBackground {...BLUE} renderer={renderer} />
      <h1>Your page, on top</h1>
      <TriangleBackground {...BLUE} renderer={renderer} height={200}>
        A hero
      </TriangleBackground>
    </>
  ),
  picture: ({ renderer }) => <TriangleBackground {...BLUE} renderer={renderer} height={400} />,
  boxes: () => (
    <div style={{ width: 320 }}>
      <TriangleBackground
        {...BLUE}
        id="scroller"
        style={{ height: 100, padding: '10px 20px 30px', overflow: 'auto', scrollbarWidth: 'none' }}
      >
        <div style={{ width: 900, height: 2000 }} />
      </TriangleBackground>
      <TriangleImage id="image" src={UNSIZED_SVG} alt="" count={50} />
      <TriangleBackground id="block" position="relative" />
      <div id="fluid">
        <FluidCanvas />
      </div>
      <ExpandingCard image={UNSIZED_SVG} alt="" title="Card" duration={0.1}>
        Article
      </ExpandingCard>
    </div>
  ),
};
