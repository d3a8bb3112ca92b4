import type { Model } from 'mosspole/data';
import { builder } from './builder.js';
import * as modules from './modules.js';

export const schema = builder.toSchema();
export const models = Object.values(modules).flatMap((module): Model[] => module.models);
