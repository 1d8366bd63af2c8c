export interface Allotment<Id> {
  projectOf: Map<Id, Id>;
  /** Projects that between them accept fewer people than they number, and those people. Null if all got someone. */
  rivals: { projects: Id[]; people: Id[] } | null;
}

/** Gives each project a person of its own, by augmenting paths. */
export function onePersonEach<Id>(
  projects: Id[],
  people: Id[],
  accepts: (project: Id, person: Id) => boolean,
): Allotment<Id> {
  const projectOf = new Map<Id, Id>();
  const assign = (project: Id, asked: Set<Id>): boolean => {
    const person =
      people.find((free) => !projectOf.has(free) && accepts(project, free)) ??
      people.find((taken) => {
        if (asked.has(taken) || !projectOf.has(taken) || !accepts(project, taken)) return false;
        return assign(projectOf.get(taken)!, asked.add(taken));
      });
    if (person !== undefined) projectOf.set(person, project);
    return person !== undefined;
  };

  for (const project of projects) {
    const asked = new Set<Id>();
    if (assign(project, asked)) continue;
    const holders = [...asked].map((person) => projectOf.get(person)!);
    return { projectOf, rivals: { projects: [...holders, project], people: [...asked] } };
  }
  return { projectOf, rivals: null };
}
