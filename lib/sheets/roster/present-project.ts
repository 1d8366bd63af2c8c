import { Directory, labelOf, type Member } from '../names/directory';
import { fold } from '../names/fold';
import type { Mention, NameAnswer } from '../names/recogniser';
import { quote, type ProblemLog } from '../problems';

/** Finds the project that a cell names: its id, null for none, or undefined to leave the person as they are. */
export function presentProjectFinder(projects: Member[], answers: NameAnswer[], log: ProblemLog) {
  const directory = new Directory(projects);
  const reported = new Set<string>();
  return (cell: Mention | null | undefined): string | null | undefined => {
    if (!cell) return cell;
    const { text, place } = cell;
    const answer = answers.find((one) => fold(one.text) === fold(text));
    if (answer?.id === null) return undefined;
    const all = directory.find(answer?.id ?? text, 'id');
    const found =
      all.length > 1 && all.some(({ active }) => active) ? all.filter(({ active }) => active) : all;
    if (found.length === 1) return found[0].id;
    if (reported.has(fold(text))) return undefined;
    reported.add(fold(text));
    const near = found.length > 0 ? found : directory.near(text, () => true);
    const suggestions = near.slice(0, 5).map((one) => ({ id: one.id, label: labelOf(one) }));
    const why = found.length > 0 ? 'could be several projects' : 'is not a project on the roster';
    const message = `${quote(text)} ${why}, so it is not used as anyone's present one.`;
    log.warn(place, message, { kind: 'name', text, suggestions });
    return undefined;
  };
}
