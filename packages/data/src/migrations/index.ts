export { isMissingFile, withDatabase } from './at-url.js';
export { missingFrom } from './drift.js';
export { type NewMigration, newMigration, type NewMigrationOptions } from './plan/files.js';
export {
  createTables,
  migrateUp,
  modelsAhead,
  type Prepared,
  prepareDatabase,
  type PrepareOptions,
} from './prepare.js';
export { type MigrationStatus, migrationStatus, pendingOf } from './status.js';
export { describeStep, type Migrations } from './steps.js';
export { comment, literal, propertyName } from './literal.js';
