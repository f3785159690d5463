import fc from 'fast-check';

// The same cases on every run. Set VITE_PROPERTY_SEED to look for new ones.
fc.configureGlobal({ seed: Number(import.meta.env.VITE_PROPERTY_SEED ?? 1), numRuns: 100 });
