import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runTool, waitFor } from './support/app.js';
import { mosspole, projectWith, repository, start } from './support/cli.js';

const page = readFileSync(join(repository, 'docs/frontend.md'), 'utf8');
const fromManual = (name) => page.split(`\`\`\`ts\n// ${name}\n`)[1].split('```')[0];

const API = `
  import { createBuilder } from 'mosspole';
  import { anyone, decimal, model } from 'mosspole/data';
  import { z } from 'zod';

  const Sale = model('Sale', {
    fields: { units: z.int64(), day: z.iso.date(), at: z.iso.datetime(), price: decimal(6, 2), extra: z.json(), code: z.uuid() },
    access: { read: anyone, write: anyone },
  });
  const builder = createBuilder();
  builder.modelObject(Sale, { expose: ['id', 'units', 'day', 'at', 'price', 'extra', 'code'] });
  builder.crud(Sale);
  export const schema = builder.toSchema();
  export const store = { models: [Sale], database: 'memory:' };
  export default { schema, store };`;

const SERVER = `
  import { readFileSync } from 'node:fs';
  import { openStore } from 'mosspole/data';
  import { serve } from 'mosspole/server';
  import { schema, store } from './mosspole.config.js';

  const trustedDocuments = JSON.parse(readFileSync('../web/src/gql/persisted-documents.json', 'utf8'));
  await serve({ schema, store: await openStore(store), trustedDocuments });`;

const SALE = {
  units: '9007199254740993',
  day: '2026-02-28',
  at: '2026-02-28T09:30:00.000Z',
  price: '12.50',
  extra: { gift: true },
  code: '3f2b8c1e-7a4d-4e9b-9c6a-5d1f0e8b7a62',
};

const CLIENT = `
  import { graphql } from './gql';
  import { request } from './request';

  const Sell = graphql(\`mutation Sell($input: SaleInput!) { createSale(input: $input) { id } }\`);
  const Sales = graphql(\`query Sales { sales { id units day at price extra code } }\`);
  const url = process.argv[2]!;

  await request(url, Sell, { input: ${JSON.stringify(SALE)} });
  const { sales } = await request(url, Sales, {});
  const price: string = sales[0]!.price;
  // @ts-expect-error A decimal is text.
  const wrong: number = sales[0]!.price;
  console.log(JSON.stringify(sales));`;

test("the manual's typed client compiles, and runs against a server that trusts only its documents", async () => {
  const compilerOptions = {
    strict: true,
    module: 'preserve',
    types: ['node'],
    skipLibCheck: true,
    noEmit: true,
  };
  const root = projectWith({
    'api/mosspole.config.ts': API,
    'api/server.ts': SERVER,
    'web/tsconfig.json': JSON.stringify({ compilerOptions }),
    'web/codegen.ts': fromManual('codegen.ts'),
    'web/src/request.ts': fromManual('src/request.ts'),
    'web/src/main.ts': CLIENT,
  });
  const [api, web] = [join(root, 'api'), join(root, 'web')];
  expect(await mosspole(['sdl', '--out'], { cwd: api })).toMatchObject({ code: 0 });
  expect(await runTool(web, 'graphql-codegen')).toEqual(expect.objectContaining({ code: 0 }));
  expect(await runTool(web, 'tsc')).toMatchObject({ code: 0, stdout: '' });

  const env = { PORT: '0', TSX_TSCONFIG_PATH: join(repository, 'tsconfig.json') };
  const server = start(process.execPath, ['--import', 'tsx', 'server.ts'], { cwd: api, env });
  try {
    const [, url] = await waitFor(
      () => server.output.stdout + server.output.stderr,
      /API +(\S+)\n/,
    );
    const { stdout, stderr } = await runTool(web, 'tsx', 'src/main.ts', url);
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toEqual([{ id: '1', ...SALE }]);

    const untrusted = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query: '{ sales { id } }' }),
    });
    expect(await untrusted.json()).toMatchObject({
      errors: [{ extensions: { code: 'FORBIDDEN' } }],
    });
  } finally {
    server.child.kill('SIGTERM');
    await server.result;
  }
}, 400_000);
