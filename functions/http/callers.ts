// Who is calling: the holder of a Microsoft Entra access token for this tenant and this application.

import { createHash } from 'node:crypto';
import { createRemoteJWKSet, errors, jwtVerify, type JWTPayload } from 'jose';
import type { SignIn } from '../settings';
import { HttpFailure, retryAfter } from './failure';

const SCOPE = 'access_as_user';
const CLOCK_SLACK_SECONDS = 60;

/** Gives a name for the caller that is safe in a path and in a log. */
export type Identify = (authorization: string | null) => Promise<string>;

const refused = (reason: string): HttpFailure => new HttpFailure(401, reason, { 'www-authenticate': 'Bearer' });

function failureOf(error: unknown): HttpFailure {
  if (error instanceof errors.JWTExpired) return refused('The token has expired. Sign in again.');
  if (error instanceof errors.JWTClaimValidationFailed)
    return refused(`The token is not for this service: see its ${error.claim} claim.`);
  const isKeyServer =
    !(error instanceof errors.JOSEError) ||
    ['ERR_JOSE_GENERIC', 'ERR_JWKS_TIMEOUT', 'ERR_JWKS_INVALID'].includes(error.code);
  return isKeyServer
    ? new HttpFailure(503, 'The keys that sign tokens cannot be fetched.', retryAfter(5))
    : refused('The token is not signed by this tenant.');
}

/** An ID token has the same audience, and an application's token may have been granted nothing. Neither will do. */
function isGranted({ scp, roles, nonce }: JWTPayload): boolean {
  return typeof scp === 'string'
    ? scp.split(' ').includes(SCOPE)
    : nonce === undefined && Array.isArray(roles) && roles.length > 0;
}

export function callersOf(signIn: SignIn | undefined): Identify {
  if (!signIn) return async () => 'anyone';
  const { tenant, audience, authority } = signIn;
  const keys = createRemoteJWKSet(new URL(`${authority}/${tenant}/discovery/v2.0/keys`));
  // A registration gives tokens of version 1 or 2, which name their issuer and audience differently.
  const expected = {
    issuer: [`${authority}/${tenant}/v2.0`, `https://sts.windows.net/${tenant}/`],
    audience: [audience, `api://${audience}`],
    algorithms: ['RS256'],
    requiredClaims: ['exp', 'oid', 'tid'],
    clockTolerance: CLOCK_SLACK_SECONDS,
  };
  return async (authorization) => {
    const token = /^Bearer (\S+)$/i.exec(authorization ?? '')?.[1];
    if (!token) throw refused('Sign in: this service needs a Microsoft Entra token.');
    const { payload } = await jwtVerify(token, keys, expected).catch((error: unknown) => {
      throw failureOf(error);
    });
    if (payload.tid !== tenant) throw refused('The token is not for this service: see its tid claim.');
    if (!isGranted(payload))
      throw new HttpFailure(403, `The token has neither the scope ${SCOPE} nor an application role.`);
    return createHash('sha256')
      .update(`${tenant} ${String(payload.oid)}`)
      .digest('hex')
      .slice(0, 32);
  };
}
