'use client';

import { signIn } from 'next-auth/react';
import { getHealthOp } from '@/lib/domain/api/accounts';
import { callApi } from './call-api';
import { useWrite } from './use-write';

type Credentials = { email: string; password: string } | { personId: string };

/** Signs in and loads `next` afresh, so that nothing cached for an earlier user is left. */
export function useSignIn(next: string) {
  const { mutate, error, isPending, isSuccess } = useWrite({
    async mutationFn(credentials: Credentials) {
      const provider = 'personId' in credentials ? 'demo' : 'credentials';
      // Without `redirectTo`, next-auth reads an earlier refusal in this page's address as the outcome.
      const outcome = await signIn(provider, { ...credentials, redirect: false, redirectTo: next }).catch(
        () => undefined,
      );
      if (outcome?.code === 'throttled') throw new Error('Too many attempts. Try again in 15 minutes.');
      if (outcome?.error === 'CredentialsSignin') throw new Error('That address and password do not match.');
      if (!outcome?.ok || outcome.error) {
        // It rejects with the cause, if Tercet is out of order.
        await callApi(getHealthOp, {});
        throw new Error('Signing in did not work. Please try again.');
      }
      location.assign(next);
    },
  });
  return { signIn: mutate, error, pending: isPending || isSuccess };
}
