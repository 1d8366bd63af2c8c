import { placementOf, type Standing } from '@/lib/domain/runs/standings';
import type { Transaction } from '../db';
import type { PublishedName, Placement, Publication } from '../generated/client';
import { todaysCards } from '../results/cards';

/** Copies all that a version shows of the roster. As JSON values, which are several times quicker than createMany. */
export async function recordPlacements(
  tx: Transaction,
  { id: publicationId, roundId, contactId }: Publication,
  standings: Map<string, Standing>,
) {
  const parts = await tx.participant.findMany({ where: { roundId }, select: { agentId: true } });
  const contact = contactId ? await tx.person.findUnique({ where: { id: contactId } }) : null;
  const cards = await todaysCards(tx, roundId, [
    ...parts.map(({ agentId }) => agentId),
    ...standings.keys(),
    ...(contact ? [contact.id] : []),
  ]);

  const placements = [...standings].map(([agentId, standing]): Placement => ({
    ...{ publicationId, agentId, ...cards.get(agentId)! },
    ...placementOf(standing),
  }));
  const others = [...cards]
    .filter(([id]) => !standings.has(id) || id === contactId)
    .map(([id, { name, detail }]): PublishedName => ({
      publicationId,
      id,
      name,
      detail,
      title: id === contact?.id ? contact.title : '',
    }));
  await tx.$executeRaw`
    INSERT INTO "Placement" SELECT * FROM jsonb_populate_recordset(NULL::"Placement", ${JSON.stringify(placements)}::jsonb)`;
  await tx.$executeRaw`
    INSERT INTO "PublishedName" SELECT * FROM jsonb_populate_recordset(NULL::"PublishedName", ${JSON.stringify(others)}::jsonb)`;
}
