import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { ask } from '../../../../packages/server/test/support/clients';

export const ADMIN_PASSWORD = 'a password for tests';

const root = fileURLToPath(new URL('../../../..', import.meta.url));
const running = new Set<ChildProcess>();

/** Runs the API as its own process, with the given variables and none of this process's settings. */
export function launch(env: Record<string, string>, nodeOptions: string[] = []) {
  const child = spawn(
    process.execPath,
    [...nodeOptions, '--import', 'tsx', 'apps/api/src/main.ts'],
    {
      cwd: root,
      env: {
        PATH: process.env.PATH,
        TMPDIR: process.env.TMPDIR,
        PORT: '0',
        ADMIN_PASSWORD,
        NO_COLOR: '1',
        ...env,
      },
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    },
  );
  running.add(child);
  const output = { stdout: '', stderr: '' };
  child.stdout!.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr!.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const exited = once(child, 'close').then(([code, signal]) => {
    running.delete(child);
    return code ?? signal;
  });
  return { child, output, exited };
}

/** Launches the API and waits until it listens. */
export async function startServer(env: Record<string, string>, nodeOptions: string[] = []) {
  const { child, output, exited } = launch(env, nodeOptions);
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout!.on('data', function look() {
      const [found] = /http:\/\/[\d.:]+\/graphql/.exec(output.stdout) ?? [];
      if (!found) return;
      child.stdout!.off('data', look);
      resolve(found);
    });
    void exited.then((code) => reject(new Error(`The server ended (${code}): ${output.stderr}`)));
  });
  const query = (text: string, variables?: object, token?: string) =>
    ask(url, 'HTTP', { query: text, variables }, token);
  return {
    child,
    output,
    exited,
    url,
    base: url.replace(/\/graphql$/, ''),
    query,
    /** Gives a token. */
    async logIn(username = 'admin', password = ADMIN_PASSWORD): Promise<string> {
      const login = 'mutation ($u: String!, $p: String!) { login(username: $u, password: $p) }';
      const { data, errors } = await query(login, { u: username, p: password });
      if (errors) throw new Error(errors[0].message);
      return data.login;
    },
    /** Gives the exit code, or the signal that ended it. */
    stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return exited;
    },
  };
}

/** Ends the servers that were launched from here and still run. */
export async function killServers() {
  await Promise.all([...running].map((child) => (child.kill('SIGKILL'), once(child, 'close'))));
}
