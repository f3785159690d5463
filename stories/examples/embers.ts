import { lowPoly } from 'triangle-kit/core';

export const embers = lowPoly({ palette: 'Ember', drift: true });
