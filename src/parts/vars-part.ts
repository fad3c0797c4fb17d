import { partInNode } from '../on-demand.js';
import type * as Vars from './vars.js';

export const varsPart: () => typeof Vars = partInNode('vars');
