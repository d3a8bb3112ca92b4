import type { Model, Session } from 'mosspole/data';

/** A query that GraphiQL opens in a tab. */
export interface Example {
  readonly title: string;
  readonly query: string;
}

/** A model that is kept in a JSON file as long as no database is named. */
export interface FileModel {
  readonly model: Model;
  /** The file's name in the data folder. */
  readonly file: string;
  /** The environment variable that gives another path. */
  readonly variable: string;
}

/** What a module's `index.ts` exports. Importing it adds its types to the builder. */
export interface Module {
  readonly models: readonly Model[];
  readonly fileModels?: readonly FileModel[];
  readonly example?: Example;
  addSampleRows?(session: Session): Promise<void>;
}
