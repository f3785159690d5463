import { nebula } from 'triangle-kit/core/presets';
import { TriangleBackground } from 'triangle-kit';
import { ThemeProvider } from 'next-themes';

// With no `color-scheme`, only the class and the text's color tell of the theme.
export default function Page() {
  return (
    <ThemeProvider attribute="class" enableColorScheme={false}>
      <style>{'body { color: #171717 } .dark body { color: #fafafa }'}</style>
      <TriangleBackground {...nebula} paused brand="var(--brand)" scheme="auto" />
    </ThemeProvider>
  );
}
