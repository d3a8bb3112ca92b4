import { PAGE_FILES } from './files.js';

/** A tab that GraphiQL opens with. */
export interface Example {
  readonly title: string;
  readonly query: string;
}

export interface PageSettings {
  readonly examples: readonly Example[];
  readonly loginField: string | undefined;
}

/** Nothing comes from another host. GraphiQL's editor sets styles inline. */
export const PAGE_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  'font-src data:',
  "img-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** Its URLs are relative, so that it works under any prefix, also one that a proxy adds. */
export function renderPage({ examples, loginField }: PageSettings): string {
  const settings = JSON.stringify({ examples, loginField }).replaceAll('<', '\\u003c');
  const tags = Object.keys(PAGE_FILES).map((name) =>
    name.endsWith('.css')
      ? `<link rel="stylesheet" href="graphiql/${name}">`
      : `<script defer src="graphiql/${name}"></script>`,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>GraphiQL</title>
<link rel="icon" href="data:,">
${tags.join('\n')}
<script type="application/json" id="settings">${settings}</script>
</head>
<body><div id="graphiql"></div></body>
</html>
`;
}
