import { createBuilder } from 'mosspole';

export const builder = createBuilder();
