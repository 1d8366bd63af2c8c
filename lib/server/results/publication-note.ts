/** HR's message on a publication, and whom to talk to. The contact is an id, so that erasure reaches their name. */
import type { Note } from '@/lib/domain/api/publications';
import { AppError } from '@/lib/domain/app-error';
import type { Transaction } from '../db';

const findContact = async (tx: Transaction, id: string | null | undefined) =>
  id
    ? tx.person.findFirst({
        where: { id, active: true },
        select: { id: true, name: true, title: true, email: true },
      })
    : null;

/** That of the round's current publication, with the contact as on its day. One who has left since is dropped. */
export async function readNote(tx: Transaction, roundId: string) {
  const current = await tx.publication.findFirst({ where: { roundId, state: 'current' } });
  const contact = await findContact(tx, current?.contactId);
  if (!current || !contact) return { message: current?.message ?? '', contact: null };
  const thatDay = await tx.publishedName.findFirst({
    where: { publicationId: current.id, id: contact.id },
    select: { name: true, title: true },
  });
  return { message: current.message, contact: { ...contact, ...thatDay } };
}

/** What a new version stores. An amendment keeps what it is not given, since everyone's page shows its note. */
export async function noteToStore(tx: Transaction, roundId: string, given: Partial<Note>): Promise<Note> {
  if (given.contactId && !(await findContact(tx, given.contactId))) {
    const message = 'Choose someone who is active to talk to.';
    throw new AppError('invalid', message, [{ path: 'contactId', message }]);
  }
  const before = await readNote(tx, roundId);
  const { message = before.message, contactId = before.contact?.id ?? null } = given;
  return { message, contactId };
}
