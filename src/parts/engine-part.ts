import { compiledPartInNode, partEverywhere } from '../on-demand.js';

export const engine = await partEverywhere('engine', () => import('../parts/engine.js'), compiledPartInNode);
