// Runs in the browser, after the UMD builds of React and GraphiQL.
const { examples, loginField } = JSON.parse(document.getElementById('settings').textContent);
const url = new URL('graphql', location.href).href;
const send = GraphiQL.createFetcher({
  url,
  subscriptionUrl: url.replace(/^http/, 'ws'),
  enableIncrementalDelivery: false,
});
const element = React.createElement;

// The token lasts as long as the browser's tab.
const TOKEN_KEY = `mosspole:token:${url}`;
const getToken = () => sessionStorage.getItem(TOKEN_KEY);

function setToken(token) {
  if (token) sessionStorage.setItem(TOKEN_KEY, token);
  else sessionStorage.removeItem(TOKEN_KEY);
  dispatchEvent(new Event(TOKEN_KEY));
}

function watchToken(listener) {
  addEventListener(TOKEN_KEY, listener);
  return () => removeEventListener(TOKEN_KEY, listener);
}

/** Sends the token of the last login, unless the Headers pane has an Authorization of its own. */
async function fetcher(params, options = {}) {
  const own = Object.keys(options.headers ?? {}).some((name) => /^authorization$/i.test(name));
  const token = own ? null : getToken();
  const headers = token
    ? { ...options.headers, Authorization: `Bearer ${token}` }
    : options.headers;
  const result = await send(params, { ...options, headers });
  if (token && !('data' in result) && result.errors?.[0]?.extensions?.code === 'UNAUTHENTICATED') {
    // The token has ended, so nothing ran. A new login must not be refused for its sake.
    setToken(null);
    return fetcher(params, options);
  }
  const login = result.data?.[loginField];
  const issued = login?.token ?? login;
  if (typeof issued === 'string') setToken(issued);
  return result;
}

function Session() {
  const token = React.useSyncExternalStore(watchToken, getToken);
  const forget = { className: 'graphiql-button', onClick: () => setToken(null) };
  return element(
    'div',
    { className: 'session' },
    token ? 'Signed in: every tab sends your token.' : `Run the ${loginField} mutation to sign in.`,
    token && element('button', forget, 'Forget the token'),
  );
}

// GraphiQL names a tab after its first operation, so an example's title goes in a comment.
const tabs = examples.map(({ title, query }) => ({
  query: query.trimStart().startsWith('#') ? query : `# ${title}\n${query}`,
}));

ReactDOM.createRoot(document.getElementById('graphiql')).render(
  element(
    GraphiQL,
    { fetcher, ...(tabs.length > 0 && { defaultTabs: tabs }), inputValueDeprecation: true },
    loginField && element(GraphiQL.Footer, null, element(Session)),
  ),
);
