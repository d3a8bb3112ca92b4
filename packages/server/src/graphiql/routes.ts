import type { FastifyInstance } from 'fastify';
import { Unchanging } from '../routes/unchanging.js';
import { PAGE_FILES, readPageFile } from './files.js';
import { PAGE_POLICY, type PageSettings, renderPage } from './page.js';

export function addGraphiqlRoutes(app: FastifyInstance, settings: PageSettings): void {
  const page = new Unchanging('text/html', renderPage(settings));
  app.get('/graphiql', (_request, reply) =>
    page.send(reply.header('content-security-policy', PAGE_POLICY)),
  );
  for (const name of Object.keys(PAGE_FILES)) {
    const type = name.endsWith('.css') ? 'text/css' : 'text/javascript';
    let file: Unchanging | undefined;
    app.get(`/graphiql/${name}`, async (_request, reply) => {
      file ??= new Unchanging(type, await readPageFile(name));
      return file.send(reply);
    });
  }
}
