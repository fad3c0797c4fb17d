import { lazy } from '../lazy.js';

export const verdicts = await lazy('../age/assert/verdicts.js', () => import('../../age/assert/verdicts.js'));
