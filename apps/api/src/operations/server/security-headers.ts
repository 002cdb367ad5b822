import { IncomingMessage, ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import helmet from 'helmet';
import type { Settings } from '#config';
import type { Middleware } from '#http';

/** They are the same for every answer, so helmet is asked only once. */
export function securityHeaders(settings: Settings): Middleware {
  const sample = new ServerResponse(new IncomingMessage(new Socket()));
  helmetFor(settings)(sample.req, sample, () => undefined);
  const headers = sample.getHeaders();
  return (_request, response, next) => {
    response.headers(headers);
    next();
  };
}

function helmetFor({ isHttps, publicUrl, mediaUrl, spritesUrl }: Settings): ReturnType<typeof helmet> {
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        'default-src': ["'self'"],
        'img-src': [
          "'self'",
          'data:',
          'blob:',
          ...new Set([publicUrl, mediaUrl, spritesUrl].map((url) => new URL(url).origin)),
        ],
        'style-src': ["'self'", "'unsafe-inline'"],
        'base-uri': ["'none'"],
        'form-action': ["'self'"],
        'frame-ancestors': ["'none'"],
      },
    },
    // The React app shows our pictures from its own origin.
    crossOriginResourcePolicy: { policy: 'cross-origin' },
    // Under no-referrer, browsers would send our own forms with "Origin: null".
    referrerPolicy: { policy: 'same-origin' },
    strictTransportSecurity: isHttps && { includeSubDomains: false },
    xFrameOptions: { action: 'deny' },
    xDnsPrefetchControl: false,
    xDownloadOptions: false,
    xPermittedCrossDomainPolicies: false,
    xXssProtection: false,
    xPoweredBy: false,
    originAgentCluster: false,
  });
}
