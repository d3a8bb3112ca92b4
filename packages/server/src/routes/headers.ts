/** What every response of the plugin's routes carries. */
export function securityHeaders(): Readonly<Record<string, string>> {
  return {
    'cache-control': 'no-store',
    'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
    'cross-origin-resource-policy': 'same-origin',
    'referrer-policy': 'no-referrer',
    'x-content-type-options': 'nosniff',
    'x-frame-options': 'DENY',
    // In development it would bind every other program on localhost to HTTPS as well.
    ...(process.env.NODE_ENV === 'production' && {
      'strict-transport-security': 'max-age=31536000',
    }),
  };
}
