import { allVarsOk } from '../dist/vars.js';

allVarsOk({ args: 'all' });
