import { needKey, type Need } from '../needs';
import { quote } from '../problems';

/** Why a project's needs cannot be stored as they are, each with the path of the field at fault. */
export function clashesIn({ seats, minTeam, needs }: { seats: number; minTeam: number; needs: Need[] }) {
  const inSeats = `${seats} ${seats === 1 ? 'seat' : 'seats'}`;
  const keys = needs.map(needKey);
  const ofNeeds = needs.flatMap((need, index) => {
    const [path, name] = [`needs.${index}`, quote(need.name)];
    if (keys.indexOf(keys[index]) < index)
      return { path: `${path}.name`, message: `Two needs set the same limit on ${name}. Keep one of them.` };
    if (need.bound !== 'at-least') return [];
    const most = needs[keys.indexOf(needKey({ ...need, bound: 'at-most' }))]?.count ?? Infinity;
    if (need.count <= Math.min(seats, most)) return [];
    const limit = need.count > seats ? `do not fit in ${inSeats}` : `cannot be at most ${most}`;
    return { path: `${path}.count`, message: `At least ${need.count} with ${name} ${limit}.` };
  });
  const tooLarge = { path: 'minTeam', message: `A smallest team of ${minTeam} does not fit in ${inSeats}.` };
  return minTeam > seats ? [tooLarge, ...ofNeeds] : ofNeeds;
}
