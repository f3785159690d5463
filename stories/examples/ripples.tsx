import { useCanvas } from 'triangle-kit';

export function Ripples() {
  const ref = useCanvas((context, { width, height, time, pointer, color }) => {
    const center = pointer.inside ? pointer : { x: width / 2, y: height / 2 };
    context.clearRect(0, 0, width, height);
    context.fillStyle = color('var(--brand, #3df)');
    for (let y = 14; y < height; y += 28) {
      for (let x = 14; x < width; x += 28) {
        const distance = Math.hypot(x - center.x, y - center.y);
        const size = 7 + 5 * Math.sin(distance / 40 - time * 2.5);
        context.globalAlpha = Math.exp(-distance / 320);
        context.beginPath();
        context.moveTo(x, y - size);
        context.lineTo(x + size, y + size * 0.7);
        context.lineTo(x - size, y + size * 0.7);
        context.fill();
      }
    }
  });

  return (
    <div style={{ background: '#0a1030' }}>
      <canvas ref={ref} style={{ display: 'block', width: '100%', height: 420 }} />
    </div>
  );
}
