import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { infoOf } from '../../src/model/describe';
import { openThrowawayStore } from '../../src/store/open';
import { exportText } from '../../src/transfer/export';
import { importFiles } from '../../src/transfer/import';
import { failureOf, kept } from '../drivers/lifecycle';
import { scratchDatabase } from '../support/services';

export const fileOf = (model, content, name = 'file') => ({
  model: infoOf(model),
  name,
  bytes: Readable.from(
    (function* (bytes) {
      for (let at = 0; at < bytes.length; at += 4099) yield bytes.subarray(at, at + 4099);
    })(Buffer.from(content)),
  ),
});

/** An empty store, with short ways to import into it and export from it. */
export async function emptyStore(engine, models) {
  const database = engine === 'memory' ? 'memory:' : (await kept(scratchDatabase(engine))).url;
  const store = await kept(openThrowawayStore({ models, database }));
  const repo = (model) => store.session({ pageSize: 10_000 }).repo(model).dangerouslySkipRules();
  const load = (model, content, options?) => importFiles(store, [fileOf(model, content)], options);
  return {
    store,
    repo,
    load,
    dump: (model, format) => text(Readable.from(exportText(store, infoOf(model), format))),
    /** The lines of the error, without its heading. */
    faults: async (...args) => (await failureOf(load(...args))).message.split('\n').slice(1),
  };
}
