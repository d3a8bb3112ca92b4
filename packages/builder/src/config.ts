import type { GraphQLSchema } from 'graphql';
import type { StoreOptions } from 'mosspole/data';

/** What `mosspole.config.ts` tells the `mosspole` command. */
export interface Config {
  readonly schema: GraphQLSchema;
  /**
   * The options of `openStore`. A function is called only by the commands that need them, so
   * `mosspole sdl` works where the database's settings are missing.
   */
  readonly store: StoreOptions | (() => StoreOptions);
  /** Each is relative to the config file. */
  readonly paths?: {
    /** The file that starts the server. The default is `src/main.ts`. */
    readonly entry?: string;
    /** The folder of `builder.ts`, `modules.ts` and a folder per module. The default is `src`. */
    readonly modules?: string;
    /** The folder of the migrations. The default is `src/migrations`. */
    readonly migrations?: string;
    /** The folder that generated tests go to. The default is `test`. */
    readonly tests?: string;
    /** The printed schema. The default is `schema.graphql`. */
    readonly sdl?: string;
  };
}

/** Gives the default export of `mosspole.config.ts` its type. */
export function defineConfig(config: Config): Config {
  return config;
}
