import { HELD, LEVELS, ratioAt } from './levels.js';

/** What was measured over a few frames. Times are seconds. */
export interface Report {
  duration: number;
  /** The page's frames a second, from the median interval, which the odd long task does not move. */
  frameRate: number;
  /** Frames a second in which pictures were drawn. */
  drawRate: number;
  /** The time that the pictures' script took in such a frame. */
  script: number;
  /** The time that the main thread stayed busy after it: the browser's painting, and the page's own work. */
  aftermath: number;
  /** The pixel ratio at full sharpness. */
  fullRatio: number;
}

export interface Policy {
  level: number;
  /**
   * Slow frames and a long aftermath may be the page's own, or those of a screen that saves power.
   * So before pictures are blamed they stop for a few frames ('probing'), which gives the `baseline`,
   * and the trouble must come back once they draw again ('confirming').
   */
  phase: 'watching' | 'probing' | 'confirming';
  /** How the page does with no picture drawn. */
  baseline: Pick<Report, 'frameRate' | 'aftermath'>;
  /** How many times in a row the trouble has come back after a probe. */
  proofs: number;
  /** Seconds since a probe showed the page to have troubles of its own. One proof could then be chance. */
  sinceAcquittal: number;
  lastStep: 'up' | 'down';
  /** Seconds since the last step. */
  stayed: number;
  /** Seconds for which there has been room for the next level up. */
  roomy: number;
  /** How long there must be room before a step up. It doubles whenever one has to be taken back. */
  patience: number;
}

/** The share of the main thread's time that all moving pictures may take between them. */
const BUDGET = 0.25;
/** What they may take at the last moving level, where the only step left is to hold them still. */
const LAST_BUDGET = 0.3;
/** A step up must leave this much of the budget, so that noise does not undo it. */
const HEADROOM = 0.15;
/** The page counts as slowed below this share of its own frame rate. */
const SLOWED = 0.85;
const PATIENCE = { first: 1, held: 8, most: 120 };
/** Seconds after which a step up counts as a success. */
const TRIAL = 5;

/** For this long after an acquittal, a step down takes this many proofs. */
const DOUBT = { seconds: 30, proofs: 5 };
/** The most levels to drop on the word of a probe, which is less sure than a stopwatch. */
const PROBED_DROP = 3;

export const startPolicy = (level = 0): Policy => ({
  level,
  phase: 'watching',
  baseline: { frameRate: 60, aftermath: 0 },
  proofs: 0,
  sinceAcquittal: Infinity,
  lastStep: 'down',
  stayed: 0,
  roomy: 0,
  patience: PATIENCE.first,
});

/** The share of time that drawing would take at a level, if a draw costs `cost` now and that goes with its pixels. */
function loadAt(level: number, cost: number, { level: now, baseline }: Policy, report: Report): number {
  const pixels = (ratioAt(level, report.fullRatio) / ratioAt(now, report.fullRatio)) ** 2;
  // A picture with an `fps` of its own uses only some of its turns.
  const used = Math.min(1, report.drawRate / Math.min(LEVELS[now].rate, report.frameRate));
  return cost * pixels * Math.min(LEVELS[level].rate, baseline.frameRate) * used;
}

/** Whether two levels come to the same on this screen. */
const isAlike = (a: number, b: number, { baseline }: Policy, { fullRatio }: Report) =>
  ratioAt(a, fullRatio) === ratioAt(b, fullRatio) &&
  Math.abs(Math.min(LEVELS[a].rate, baseline.frameRate) - Math.min(LEVELS[b].rate, baseline.frameRate)) < 4;

const stepTo = (level: number, policy: Policy): Policy => ({
  ...policy,
  level,
  phase: 'watching',
  proofs: 0,
  lastStep: level < policy.level ? 'up' : 'down',
  stayed: 0,
  roomy: 0,
});

/** Goes straight to the first level that should fit, but to a still picture only from the level before. */
function stepDown(cost: number, policy: Policy, report: Report): Policy {
  const fails = (level: number) =>
    isAlike(level, policy.level, policy, report) || loadAt(level, cost, policy, report) > BUDGET;
  let level = policy.level + 1;
  const lowest = Math.min(HELD - 1, policy.phase === 'confirming' ? policy.level + PROBED_DROP : HELD);
  while (level < lowest && fails(level)) level++;
  const tookBack = policy.lastStep === 'up' && policy.stayed < TRIAL;
  const patience = tookBack ? Math.min(policy.patience * 2, PATIENCE.most) : policy.patience;
  return { ...stepTo(level, policy), patience: Math.max(patience, level === HELD ? PATIENCE.held : 0) };
}

function considerStepUp(cost: number, policy: Policy, report: Report): Policy {
  let level = policy.level - 1;
  while (level > 0 && isAlike(level, policy.level, policy, report)) level--;
  // A still picture says nothing of what a moving one would cost, so that has to be tried.
  const fits =
    policy.level === HELD || (level >= 0 && loadAt(level, cost, policy, report) < BUDGET * (1 - HEADROOM));
  const roomy = fits ? policy.roomy + report.duration : 0;
  const patience = policy.lastStep === 'up' && policy.stayed > TRIAL ? PATIENCE.first : policy.patience;
  return roomy < patience ? { ...policy, roomy, patience } : stepTo(level, { ...policy, patience });
}

/** The policy after another report. */
export function govern(before: Policy, report: Report): Policy {
  const { duration, frameRate, aftermath, script, drawRate } = report;
  const later = {
    ...before,
    stayed: before.stayed + duration,
    sinceAcquittal: before.sinceAcquittal + duration,
  };
  if (before.phase === 'probing')
    return { ...later, phase: 'confirming', baseline: { frameRate, aftermath } };

  // The page does at least as well without the pictures as it does with them.
  const baseline = {
    frameRate: Math.max(before.baseline.frameRate, frameRate),
    aftermath: Math.min(before.baseline.aftermath, aftermath),
  };
  const policy = { ...later, baseline };
  if (policy.level === HELD) return considerStepUp(0, policy, report);

  // Holding still is drastic, so it is confirmed too, however plain the case.
  if (script * drawRate > BUDGET && policy.level < HELD - 1) return stepDown(script, policy, report);

  const cost = script + aftermath - baseline.aftermath;
  const budget = policy.level === HELD - 1 ? LAST_BUDGET : BUDGET;
  const isTrouble = cost * drawRate > budget || frameRate < baseline.frameRate * SLOWED;
  if (policy.phase === 'watching')
    return isTrouble ? { ...policy, phase: 'probing', roomy: 0 } : considerStepUp(cost, policy, report);
  if (!isTrouble) return { ...policy, phase: 'watching', proofs: 0, sinceAcquittal: 0 };
  const proofs = policy.proofs + 1;
  const needed = policy.sinceAcquittal < DOUBT.seconds ? DOUBT.proofs : 1;
  return proofs < needed ? { ...policy, phase: 'probing', proofs } : stepDown(cost, policy, report);
}
