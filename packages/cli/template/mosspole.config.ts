import { defineConfig } from 'mosspole';
import { schema } from './src/index.js';
import { storeOptions } from './src/store.js';

export default defineConfig({ schema, store: storeOptions });
