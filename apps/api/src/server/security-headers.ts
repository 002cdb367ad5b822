import type { RequestHandler } from 'express';
import helmet from 'helmet';
import type { Settings } from '#config';

export function securityHeaders({ isHttps, publicUrl, mediaUrl }: Settings): RequestHandler {
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        'default-src': ["'self'"],
        'img-src': [
          "'self'",
          'data:',
          'blob:',
          ...new Set([publicUrl, mediaUrl].map((url) => new URL(url).origin)),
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
