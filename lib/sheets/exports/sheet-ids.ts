import { tidy } from '../files/table';
import { addTo, type Member } from '../names/directory';
import { idKey, isRoundedId, restoreId } from '../names/fold';

const readsAsBlank = /^(-+|-99([.,]0+)?|n\/?a|none|null|anonymous|#.*)$/i;

/** The id that a sheet shows for a member: the roster's own, if reading it back finds that member alone. */
export function sheetIds(members: Member[]): (id: string) => string {
  const holders = new Map<string, Member[]>();
  for (const member of members) {
    for (const id of [member.id, member.externalId]) if (id) addTo(holders, idKey(id), member);
  }
  const survives = (id: string) =>
    restoreId(tidy(id)) === id &&
    !isRoundedId(id) &&
    !readsAsBlank.test(id) &&
    holders.get(idKey(id))?.length === 1;
  const shown = new Map(
    members.map(({ id, externalId }) => [id, externalId && survives(externalId) ? externalId : id]),
  );
  return (id) => shown.get(id) ?? id;
}
