import { whenIdle } from './when-idle.js';
import { listen, windowOf, type Stop } from './listen.js';
import { runUntil } from './time-slices.js';
import { distanceFromView } from './watch-view.js';

/** Work for an element that is out of view. */
export interface DeferredTask {
  element: HTMLElement;
  /** Whether `run` has anything to do. */
  isStale(): boolean;
  /** `isPrinting` if the page has just announced that it is about to be printed. */
  run(isPrinting: boolean): void;
  /** About how much canvas memory the element holds once it has run. */
  bytes?(): number;
  /** Gives that memory back. */
  release?(): void;
}

/** The canvas memory that the pictures out of view may hold between them. The nearest get it. */
const BUDGET_BYTES = 48e6;
/** Those within this share of the window's height are drawn whatever that takes, as a scroll is about to show them. */
const AHEAD = 0.5;
/** Milliseconds of work in one idle period, and the most to wait for one. */
const SLICE = 5;
const TIMEOUT = 100;

type Scheduler = (task: DeferredTask) => Stop;

function createScheduler(page: typeof window): Scheduler {
  const tasks = new Set<DeferredTask>();
  let listeners: Stop[] = [];
  let cancelPass: Stop | undefined;

  /** All are measured before any runs, so that the page is laid out once. */
  const nearestFirst = (some: DeferredTask[]) =>
    some
      .map((task) => ({ task, distance: distanceFromView(task.element) }))
      .sort((a, b) => a.distance - b.distance || 0);

  const staleTasks = () => [...tasks].filter((task) => task.isStale());

  function* pass() {
    const stale: DeferredTask[] = [];
    let bytes = 0;
    for (const { task, distance } of nearestFirst([...tasks])) {
      bytes += task.bytes?.() ?? 0;
      if (task.release && bytes > BUDGET_BYTES && distance > page.innerHeight * AHEAD) task.release();
      else if (task.isStale()) stale.push(task);
    }
    for (const task of stale) yield task.run(false);
  }

  function requestPass(): void {
    cancelPass ??= whenIdle(page, TIMEOUT, () => {
      cancelPass = undefined;
      if (!runUntil(pass(), performance.now() + SLICE).done) requestPass();
    });
  }

  /** A scroll event comes before the paint, where an intersection comes after it, so a jump shows no blank. */
  function onScroll(): void {
    const stale = nearestFirst(staleTasks());
    for (const { task, distance } of stale) if (distance <= 0) task.run(false);
    if (stale.length) requestPass();
  }

  return (task) => {
    if (!tasks.size)
      listeners = [
        listen(page.document, ['scroll'], onScroll),
        listen(page, ['beforeprint'], () => staleTasks().forEach((stale) => stale.run(true))),
      ];
    tasks.add(task);
    requestPass();
    return () => {
      tasks.delete(task);
      if (tasks.size) return;
      for (const stop of listeners.splice(0)) stop();
      cancelPass?.();
      cancelPass = undefined;
    };
  };
}

const schedulers = /* @__PURE__ */ new WeakMap<Document, Scheduler>();

/**
 * Runs a task when the page is idle, nearest to the view first, or at once when its element is scrolled to or printed.
 * Tasks that are too far away for the memory budget are released instead. Returns a function that withdraws the task.
 */
export function defer(task: DeferredTask): Stop {
  const document = task.element.ownerDocument;
  const scheduler = schedulers.get(document) ?? createScheduler(windowOf(task.element));
  schedulers.set(document, scheduler);
  return scheduler(task);
}
