export { type Migration, migration, type Migrations, type MigrationStep } from './steps.js';
