import { loadShape, type Shape } from 'triangle-kit/core';
import { useEffect, useEffectEvent, useState } from 'react';
import type { View } from './design.js';
import { wordOf } from './logo.js';

const FONT = '800 100px Inter, system-ui, sans-serif';

/** Milliseconds without typing before a word is traced. */
const TYPING_DELAY = 200;

interface Traced {
  shape: Shape;
  file?: File;
}

/** Traces the chosen file, or else the word, while the logo page is open. The last good shape stays until then. */
export function useLogo(view: View, onFileTraced: () => void) {
  const [file, setFile] = useState<File>();
  const [traced, setTraced] = useState<Traced>();
  const [problem, setProblem] = useState<string>();
  const [plays, setPlays] = useState(0);
  const replay = () => setPlays((count) => count + 1);
  const source = view.page === 'logo' && (file ?? wordOf(view));

  const succeed = useEffectEvent((shape: Shape) => {
    setTraced({ shape, file });
    replay();
    if (file) onFileTraced();
  });
  const fail = useEffectEvent(({ message }: Error) => {
    setProblem(`Cannot use “${file?.name ?? source}”: ${message.replace(/^src: /, '')}`);
    setFile(traced?.file);
  });
  const isTraced = !!file && file === traced?.file;

  useEffect(() => {
    if (!source || isTraced) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    const load = () =>
      loadShape(typeof source === 'string' ? { text: source, font: FONT } : source, { signal }).then(
        (shape) => signal.aborted || succeed(shape),
        (error: Error) => signal.aborted || fail(error),
      );
    const timer = setTimeout(() => void load(), typeof source === 'string' ? TYPING_DELAY : 0);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [source, isTraced]);

  /** With no file, the word shows. */
  function choose(next?: File): void {
    setFile(next);
    setProblem(undefined);
  }

  return { shape: traced?.shape, fileName: traced?.file?.name, problem, plays, replay, choose };
}
