import { z } from 'zod';
import { ROLES } from '../actor';
import { email, id, instant, label, nothing, soughtEmail, timeZone } from './fields';
import { operation } from './operation';
import { paged, pageInput } from './paging';

export const MIN_PASSWORD_LENGTH = 12;

const password = z.string().min(MIN_PASSWORD_LENGTH).max(256);
const linkToken = z.string().max(100);

export const getHealthOp = operation({
  method: 'GET',
  path: '/api/health',
  summary: 'Answer 200 once the database and a worker are ready, otherwise 503',
  access: 'public',
  input: nothing,
  output: z.object({ status: z.literal('ok') }),
});

export const setUpOp = operation({
  method: 'POST',
  path: '/api/setup',
  summary: 'Create the first admin, with the token from the link in the terminal',
  access: 'public',
  input: z.object({
    token: linkToken,
    organisation: label(100),
    timeZone: timeZone.default('UTC'),
    name: label(200),
    email,
    password: password.optional(),
  }),
  output: z.object({ email: z.string() }),
});

export const setPasswordOp = operation({
  method: 'POST',
  path: '/api/password',
  summary: 'Choose a password, with the token from an invitation or a reset link',
  access: 'public',
  input: z.object({ token: linkToken, password }),
  output: z.object({ email: z.string() }),
});

export const requestResetOp = operation({
  method: 'POST',
  path: '/api/password-resets',
  summary: 'Ask for a reset link. The reply is the same whether or not the account exists',
  access: 'public',
  input: z.object({ email: soughtEmail }),
  output: nothing,
});

export const getMeOp = operation({
  method: 'GET',
  path: '/api/me',
  summary: 'Who the caller is',
  access: 'signed-in',
  input: nothing,
  output: z.object({
    id,
    name: z.string(),
    email: z.string().nullable(),
    roles: z.array(z.enum(ROLES)),
    hasPassword: z.boolean(),
  }),
});

export const changePasswordOp = operation({
  method: 'PUT',
  path: '/api/me/password',
  summary: 'Change the caller’s password and end all their sessions',
  access: 'signed-in',
  browserOnly: true,
  input: z.object({ currentPassword: z.string().max(256), password }),
  output: nothing,
});

export const endSessionsOp = operation({
  method: 'DELETE',
  path: '/api/me/sessions',
  summary: 'Sign the caller out on every device',
  access: 'signed-in',
  input: nothing,
  output: nothing,
});

export const listTokensOp = operation({
  method: 'GET',
  path: '/api/me/tokens',
  summary: 'List the caller’s personal API tokens',
  access: 'signed-in',
  input: z.object(pageInput),
  output: paged(
    z.object({
      id,
      name: z.string(),
      createdAt: instant,
      expiresAt: instant,
      lastUsedAt: instant.nullable(),
    }),
  ),
});

export const createTokenOp = operation({
  method: 'POST',
  path: '/api/me/tokens',
  summary: 'Create a personal API token. Its secret is shown this once',
  access: 'signed-in',
  browserOnly: true,
  input: z.object({ name: label(100), days: z.int().min(1).max(366).default(90) }),
  output: z.object({ id, token: z.string(), expiresAt: instant }),
});

export const revokeTokenOp = operation({
  method: 'DELETE',
  path: '/api/me/tokens/{tokenId}',
  summary: 'Revoke one of the caller’s tokens',
  access: 'signed-in',
  input: z.object({ tokenId: id }),
  output: nothing,
});
