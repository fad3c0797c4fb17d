import { partEverywhere } from '../../on-demand.js';

export const verdicts = await partEverywhere('ages', () => import('../../parts/ages.js'));
