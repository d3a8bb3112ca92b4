// `mosspole migrate new` rewrites this file.
import m0001_initial from './0001_initial.js';

export default {
  '0001_initial': m0001_initial,
};
