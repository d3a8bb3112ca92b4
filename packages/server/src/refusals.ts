import { RequestError } from '@mosspole/data';
import { type ASTNode, GraphQLError } from 'graphql';

/** A request that is not sound HTTP or GraphQL-over-HTTP. It has a status of its own. */
export class ProtocolError extends RequestError {
  constructor(
    readonly status: number,
    message: string,
    /** For status 405, the methods that would do. */
    readonly allow?: string,
  ) {
    super('BAD_USER_INPUT', message);
  }
}

/** A document that cannot be run. Clients see every one of its errors, under the one code. */
export class DocumentError extends Error {
  override readonly name = 'DocumentError';

  constructor(
    readonly code:
      'GRAPHQL_PARSE_FAILED' | 'GRAPHQL_VALIDATION_FAILED' | 'PERSISTED_QUERY_NOT_FOUND',
    readonly errors: readonly GraphQLError[],
  ) {
    super(code);
  }
}

export function invalid(message: string, nodes: ASTNode): DocumentError {
  return new DocumentError('GRAPHQL_VALIDATION_FAILED', [new GraphQLError(message, { nodes })]);
}
