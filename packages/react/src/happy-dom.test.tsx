// @vitest-environment happy-dom
import { testInSimulatedDom } from '../../../test/simulated-dom.js';

testInSimulatedDom();
