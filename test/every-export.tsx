import { lowPoly } from '@triangle-kit/core';
import * as kit from '@triangle-kit/react';

function Hooks() {
  kit.useAnimationFrame(() => {});
  kit.useFixedStep({ update() {} });
  const [sizeRef, size] = kit.useElementSize();
  const [pointerRef] = kit.usePointer();
  const canvasRef = kit.useCanvas(() => {});
  return (
    <div ref={sizeRef}>
      <p ref={pointerRef}>{`${kit.useReducedMotion()} ${kit.useTriangles(lowPoly(), size).width}`}</p>
      <canvas ref={canvasRef} />
    </div>
  );
}

/** Every component and hook at once. */
export const EveryExport = () => (
  <>
    <kit.TriangleBackground animate pointer transition={1} palette={['var(--brand)', 'currentColor']}>
      Hello
    </kit.TriangleBackground>
    <kit.TriangleMosaic renderer="svg" width={200} height={100} />
    <kit.TessellatedGrid renderer="webgl" />
    <kit.FloatingTriangles />
    <kit.TriangleTerrain parallax />
    <kit.TriangleNetwork />
    <kit.Triangles pattern={lowPoly()} />
    <kit.TriangleImage src="/photo.jpg" alt="A photo" />
    <kit.TriangleShape src="/logo.svg" alt="" />
    <kit.TriangleText>Words</kit.TriangleText>
    <kit.ExpandingCard image="/cover.jpg" alt="" title="Card">
      Article
    </kit.ExpandingCard>
    <kit.MotionToggle />
    <Hooks />
  </>
);
