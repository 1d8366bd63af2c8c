export interface Allotment<Project, Person> {
  projectOf: Map<Person, Project>;
  /** Projects that between them accept fewer people than they number, and those people. Null if all got someone. */
  rivals: { projects: Project[]; people: Person[] } | null;
}

/** Gives each project a person of its own, by augmenting paths. */
export function onePersonEach<Project, Person>(
  projects: Project[],
  people: Person[],
  accepts: (project: Project, person: Person) => boolean,
): Allotment<Project, Person> {
  const projectOf = new Map<Person, Project>();
  const assign = (project: Project, asked: Set<Person>): boolean => {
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
    const asked = new Set<Person>();
    if (assign(project, asked)) continue;
    const holders = [...asked].map((person) => projectOf.get(person)!);
    return { projectOf, rivals: { projects: [...holders, project], people: [...asked] } };
  }
  return { projectOf, rivals: null };
}
