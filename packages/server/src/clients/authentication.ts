import type { IncomingHttpHeaders } from 'node:http';
import {
  DefinitionError,
  RequestError,
  type Session,
  type Store,
  type Viewer,
} from '@mosspole/data';

export interface Credentials {
  /** What follows `Bearer` in the `Authorization` header or in a socket's connection parameters. */
  readonly token: string | undefined;
  /** Those of the request, or of the request that opened the socket. */
  readonly headers: IncomingHttpHeaders;
  /** The store, as an anonymous viewer. Calls to `findById` in one tick share a statement. */
  readonly repo: Session['repo'];
}

/** Gives the viewer, or null for no or unknown credentials. It may throw a `RequestError`. */
export type Authenticate = (credentials: Credentials) => Viewer | null | Promise<Viewer | null>;

/** Turns what a client presents into a viewer. */
export class Authenticator {
  private readonly repo: Session['repo'];

  constructor(
    store: Store,
    private readonly authenticate: Authenticate | undefined,
  ) {
    this.repo = store.session().repo;
  }

  /** A token that is not accepted is an error: its owner must not be served as a stranger. */
  async identify(
    authorization: string | undefined,
    headers: IncomingHttpHeaders,
  ): Promise<Viewer | null> {
    const { authenticate, repo } = this;
    if (!authenticate) return null;
    const token = authorization ? /^Bearer +(\S.*)$/i.exec(authorization.trim())?.[1] : undefined;
    const viewer = await authenticate({ token, headers, repo });
    if (viewer) return checked(viewer);
    if (token !== undefined) throw signInAgain();
    // Another scheme, such as Basic, may be meant for a proxy. A lone word is a token gone astray.
    if (authorization && !authorization.trim().includes(' ')) {
      throw new RequestError('UNAUTHENTICATED', 'Send the authorization as "Bearer TOKEN".');
    }
    return null;
  }

  /** For one who was signed in, by a token or otherwise: who they are by now. */
  async confirm(authorization: string | undefined, headers: IncomingHttpHeaders): Promise<Viewer> {
    const viewer = await this.identify(authorization, headers);
    if (!viewer) throw signInAgain();
    return viewer;
  }
}

/** A rule would fail on such a viewer, or deny it, far from the cause. */
function checked(viewer: Viewer): Viewer {
  if (typeof viewer === 'object' && typeof (viewer.id ?? '') === 'string') return viewer;
  throw new DefinitionError('authenticate must give null, or a viewer whose id is a string.');
}

function signInAgain(): RequestError {
  return new RequestError('UNAUTHENTICATED', 'The token is unknown or has expired. Sign in again.');
}
