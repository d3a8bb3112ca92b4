/** Why a request failed, as clients see it in `extensions.code`. */
export type ErrorCode =
  | 'BAD_USER_INPUT'
  | 'UNAUTHENTICATED'
  | 'FORBIDDEN'
  | 'NOT_FOUND'
  | 'CONFLICT'
  | 'LIMIT_EXCEEDED'
  | 'RATE_LIMITED'
  | 'UNAVAILABLE';

/** Where a value sits in the input, such as `['input', 'tags', 2]`. */
export type Path = readonly (string | number)[];

/** One bad value in a client's input. */
export interface Issue {
  readonly path: Path;
  readonly message: string;
}

export interface RequestErrorOptions {
  readonly issues?: readonly Issue[];
  /** More entries for the GraphQL error's `extensions`. Clients see them. */
  readonly extensions?: Readonly<Record<string, unknown>>;
  /** For the log. Clients never see it. */
  readonly cause?: unknown;
}

/** A failure whose code and message a client may see. The server masks every other error. */
export class RequestError extends Error {
  override readonly name = 'RequestError';
  readonly code: ErrorCode;
  readonly issues: readonly Issue[];
  /** graphql-js copies this into the response, so the code arrives through any server. */
  readonly extensions: Readonly<Record<string, unknown>>;

  constructor(code: ErrorCode, message: string, options: RequestErrorOptions = {}) {
    super(message, 'cause' in options ? { cause: options.cause } : undefined);
    this.code = code;
    this.issues = options.issues ?? (code === 'BAD_USER_INPUT' ? [{ path: [], message }] : []);
    this.extensions = {
      ...options.extensions,
      code,
      ...(this.issues.length > 0 && { issues: this.issues }),
    };
  }
}

/** A developer's mistake in models or a schema. It lists every fault with its place and fix. */
export class DefinitionError extends Error {
  override readonly name = 'DefinitionError';
  readonly faults: readonly string[];

  constructor(faults: string | readonly string[]) {
    const list = [...new Set([faults].flat())];
    super(list.length === 1 ? list[0] : `${list.length} faults:\n- ${list.join('\n- ')}`);
    this.faults = list;
  }
}

/** A fault in the surroundings, such as a bad URL or an unreadable file. The message is one line. */
export class SetupError extends Error {
  override readonly name = 'SetupError';
}

const ISSUES_IN_MESSAGE = 3;

/** A `BAD_USER_INPUT` that carries every issue and quotes the first few. */
export function badInput(issues: readonly Issue[]): RequestError {
  const quoted = issues
    .slice(0, ISSUES_IN_MESSAGE)
    .map(({ path, message }) => (path.length > 0 ? `${path.join('.')}: ${message}` : message));
  const rest = issues.length - quoted.length;
  const message = quoted.join('; ') + (rest > 0 ? `; and ${rest} more` : '');
  return new RequestError('BAD_USER_INPUT', message, { issues });
}

/** A `LIMIT_EXCEEDED` whose `extensions.limit` names the setting. */
export function limitExceeded(limit: string, message: string): RequestError {
  return new RequestError('LIMIT_EXCEEDED', message, { extensions: { limit } });
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  const { message, code } = Object(error) as { message?: string; code?: string };
  return message || code || String(error);
}
