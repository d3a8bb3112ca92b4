// One run of `mosspole dev`: builds the schema, writes the SDL, and serves when it is told to.
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { modelsAhead, modelsOf } from '@mosspole/data';
import { CommandError, describeProjectError, EXIT_FAILED } from '../failure.js';
import { tell } from '../output.js';
import { isSqlUrl, loadConfig } from '../project/config.js';
import { writeFiles } from '../project/write-files.js';
import { renderSchema } from '../sdl/render.js';

// A supervisor that is killed outright must not leave a server on the port.
process.once('disconnect', () => process.kill(process.pid, 'SIGTERM'));

try {
  const project = await loadConfig();
  const { schema, paths } = project;
  if (!existsSync(paths.entry)) {
    throw new CommandError(
      `${relative('.', paths.entry)} is missing. Set paths.entry in the config to the file that starts the server.`,
    );
  }
  const { summary } = writeFiles({ update: { [paths.sdl]: await renderSchema(schema, 'sdl') } });
  if (summary) tell(summary);

  // The start would stop on this too, but only after the running server had given up its port.
  const { store } = project;
  const ahead =
    isSqlUrl(store.database) &&
    store.migrations &&
    modelsAhead(modelsOf(store).inDatabase, store.migrations);
  if (ahead) throw new CommandError(ahead);

  process.send!('built');
  await once(process, 'message');
  process.channel?.unref();
  process.argv[1] = paths.entry;
  await import(pathToFileURL(paths.entry).href);
} catch (error) {
  if (process.env.MOSSPOLE_DEBUG) console.error(error);
  process.stderr.write(`error: ${describeProjectError(error)}\n`, () => process.exit(EXIT_FAILED));
}
