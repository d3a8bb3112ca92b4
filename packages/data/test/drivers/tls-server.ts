import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, readdirSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { onServer, scratchFolder } from '../support/services';
import { eventually } from './lifecycle';

export const PASSWORD = 'p@ss/w#rd-secret';

const PROGRAMS = { postgres: ['initdb', 'postgres'], mysql: ['mariadb-install-db', 'mariadbd'] };
const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };
/** Neither server will run as root. */
const user = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;

/** The programs that a server of the test's own needs, and that are not installed. */
export function missingFor(engine) {
  return ['openssl', ...PROGRAMS[engine]].filter(
    (name) => spawnSync(name, ['--help'], { env }).error,
  );
}

function makeCertificates(cwd) {
  const make = (name, ...more) => {
    const key = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:prime256v1', '-nodes'];
    const files = ['-keyout', `${name}.key`, '-out', `${name}.crt`, '-subj', `/CN=${name}`];
    execFileSync('openssl', ['req', '-x509', '-days', '2', ...key, ...files, ...more], {
      cwd,
      stdio: 'pipe',
    });
    chmodSync(join(cwd, `${name}.key`), 0o600);
  };
  const signed = ['-CA', 'ca.crt', '-CAkey', 'ca.key', '-addext', 'basicConstraints=CA:FALSE'];
  make('ca');
  make('stranger');
  make('server', ...signed, '-addext', 'subjectAltName=IP:127.0.0.1');
  make('holder', ...signed);
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/**
 * A real server that takes only TLS, with a certificate for 127.0.0.1. The user `app` has a
 * password, and the user `holder` needs a certificate.
 */
export async function startTlsServer(engine) {
  const folder = scratchFolder();
  const file = (name) => join(folder.path, name);
  makeCertificates(folder.path);
  writeFileSync(file('password'), PASSWORD);
  writeFileSync(
    file('hba'),
    'hostssl all holder 127.0.0.0/8 cert\nhostssl all app 127.0.0.0/8 scram-sha-256\n',
  );
  writeFileSync(
    file('init.sql'),
    `create database app;
     grant all on *.* to app@'%' identified by '${PASSWORD}' require ssl;
     create user holder@'%' require x509;
     grant all on *.* to holder@'%';`,
  );
  if (user)
    for (const name of ['.', ...readdirSync(folder.path)])
      chownSync(file(name), user.uid, user.gid);

  const port = await freePort();
  const options = { cwd: folder.path, env, ...user };
  const data = file('data');
  const [install, run] = PROGRAMS[engine];
  const [installArguments, runArguments] =
    engine === 'postgres'
      ? [
          ['-D', data, '-U', 'app', '--pwfile=password', '--no-sync', '--locale=C', '-E', 'UTF8'],
          [
            '-D',
            data,
            '-p',
            `${port}`,
            '-h',
            '127.0.0.1',
            '-k',
            '',
            '-l',
            `--hba_file=${file('hba')}`,
            `--ssl_cert_file=${file('server.crt')}`,
            `--ssl_key_file=${file('server.key')}`,
            `--ssl_ca_file=${file('ca.crt')}`,
          ],
        ]
      : [
          ['--no-defaults', `--datadir=${data}`, '--skip-test-db', '--innodb-log-file-size=4M'],
          [
            '--no-defaults',
            `--datadir=${data}`,
            `--port=${port}`,
            '--bind-address=127.0.0.1',
            `--socket=${file('socket')}`,
            '--innodb-log-file-size=4M',
            `--init-file=${file('init.sql')}`,
            `--ssl-cert=${file('server.crt')}`,
            `--ssl-key=${file('server.key')}`,
            `--ssl-ca=${file('ca.crt')}`,
          ],
        ];
  execFileSync(install, installArguments, { ...options, stdio: 'pipe' });
  const child = spawn(run, runArguments, { ...options, stdio: 'ignore' });
  const exited = once(child, 'exit');
  const close = async () => {
    child.kill(engine === 'postgres' ? 'SIGQUIT' : 'SIGKILL');
    await exited;
    folder.remove();
  };
  const url = (query, login = `app:${encodeURIComponent(PASSWORD)}`, host = '127.0.0.1') =>
    `${engine}://${login}@${host}:${port}/${engine === 'postgres' ? 'postgres' : 'app'}?${query}`;
  const own = url(engine === 'postgres' ? 'sslmode=no-verify' : 'ssl={"rejectUnauthorized":false}');
  try {
    await eventually(() => onServer(own, 'create table note (id integer primary key)'));
    if (engine === 'postgres') await onServer(own, 'create user holder superuser');
  } catch (error) {
    await close();
    throw error;
  }
  return { url, file, close };
}
