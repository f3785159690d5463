import { mosaic } from 'triangle-kit/core';

export const northernLights = mosaic({ palette: 'Aurora', drift: true });
