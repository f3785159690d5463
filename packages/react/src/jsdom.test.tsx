// @vitest-environment jsdom
import { testInSimulatedDom } from '../../../test/simulated-dom.js';

testInSimulatedDom();
