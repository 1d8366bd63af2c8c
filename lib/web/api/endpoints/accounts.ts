import * as ops from '@/lib/domain/api/accounts';
import { createToken, listTokens, revokeToken } from '@/lib/server/access/api-tokens';
import { endSessions } from '@/lib/server/access/sessions';
import { getMe } from '@/lib/server/accounts/get-me';
import { requestReset } from '@/lib/server/accounts/request-reset';
import { changePassword, setPassword } from '@/lib/server/accounts/set-password';
import { setUp } from '@/lib/server/accounts/set-up';
import { getHealth } from '@/lib/server/get-health';
import { clientAddressOf } from '../../server/forwarding';
import { endpoint, publicEndpoint } from '../endpoint';

export const accountEndpoints = [
  publicEndpoint(ops.getHealthOp, getHealth),
  publicEndpoint(ops.setUpOp, (input) => setUp(input)),
  publicEndpoint(ops.setPasswordOp, (input) => setPassword(input)),
  publicEndpoint(ops.requestResetOp, ({ email }, { headers }) =>
    requestReset({ email, clientAddress: clientAddressOf(headers) }),
  ),
  endpoint(ops.getMeOp, getMe),
  endpoint(ops.changePasswordOp, changePassword),
  endpoint(ops.endSessionsOp, endSessions),
  endpoint(ops.listTokensOp, listTokens),
  endpoint(ops.createTokenOp, createToken),
  endpoint(ops.revokeTokenOp, revokeToken),
];
