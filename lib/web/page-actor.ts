import { headers } from 'next/headers';
import { notFound, redirect } from 'next/navigation';
import { cache } from 'react';
import { Absence } from '@/lib/domain/absence';
import { hasAccess, type Access, type Actor } from '@/lib/domain/actor';
import { AppError } from '@/lib/domain/app-error';
import { actorOfCookies } from './auth/session-cookie';
import { REQUESTED_PATH_HEADER } from './server/forwarding';

export const currentActor = cache(async () => actorOfCookies(await headers()));

/** Who is asking for this page. Every page calls it: a layout's check does not guard the pages under it. */
export async function pageActor(access: Access = 'signed-in'): Promise<Actor> {
  const actor = await currentActor();
  if (!actor) {
    const path = (await headers()).get(REQUESTED_PATH_HEADER)?.split('?')[0] ?? '/';
    redirect(path === '/' ? '/sign-in' : `/sign-in?next=${encodeURIComponent(path)}`);
  }
  if (!hasAccess(actor, access)) notFound();
  return actor;
}

/** The same, but where the caller may be told why it is gone, that is the reply. */
export const orAbsence = <Reply>(reply: Promise<Reply>) =>
  orNotFound(
    reply.catch((error: unknown) => {
      if (error instanceof Absence) return error;
      throw error;
    }),
  );

/** A use case's reply for a page, where "not yours" and "not there" are both the 404 page. */
export async function orNotFound<Reply>(reply: Promise<Reply>): Promise<Reply> {
  try {
    return await reply;
  } catch (error) {
    if (error instanceof AppError && ['not-found', 'forbidden'].includes(error.code)) notFound();
    throw error;
  }
}
