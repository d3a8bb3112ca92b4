// Copies GraphiQL's files into a build, so that an installed Mosspole needs neither it nor React:
//   tsx packages/server/scripts/copy-graphiql.ts dist/server/src/graphiql/assets
import { copyPageFiles } from '../src/graphiql/files.js';

const [folder] = process.argv.slice(2);
if (folder) {
  await copyPageFiles(folder);
} else {
  console.error('Name the folder to copy to, such as dist/server/src/graphiql/assets.');
  process.exitCode = 1;
}
