import { NOBODY, type Instance, type Matching } from '../model/instance';
import { FILL_COST } from '../work-costs';

/** Teams under construction. Each triple is allowed, but a team may not yet fit its project. Moves can be undone. */
export class Draft implements Matching {
  readonly projectOf: Int32Array;
  readonly leadOf: Int32Array;
  readonly teams: number[][];
  /** The engineers who have no team, less those in a `together` list, who cannot take a seat alone. */
  looseCount = 0;
  filled = 0;
  work = 0;
  private readonly journal: [engineer: number, from: number][] = [];
  private readonly allowed: ({ manager: number; engineers: Uint16Array } | undefined)[] = [];
  private readonly trial: Int32Array;

  constructor(
    readonly instance: Instance,
    start: Matching,
  ) {
    this.leadOf = start.leadOf.slice();
    this.projectOf = start.projectOf.map(() => NOBODY);
    this.teams = instance.projects.ids.map(() => []);
    this.trial = new Int32Array(start.projectOf.length + 1);
    this.looseCount = instance.shapes.listWith.filter((list) => list.length === 0).length;
    start.projectOf.forEach((project, engineer) => {
      if (project !== NOBODY && this.allows(engineer, project)) this.move(engineer, project);
    });
  }

  allows(engineer: number, project: number): boolean {
    return (
      this.leadOf[project] !== NOBODY && this.instance.isAllowed(engineer, this.leadOf[project], project)
    );
  }

  /** The unpinned engineers who are allowed on a project under its manager. */
  candidatesFor(project: number): Uint16Array {
    const { instance } = this;
    const manager = this.leadOf[project];
    let known = this.allowed[project];
    if (known?.manager !== manager) {
      const { pin } = instance.engineers;
      const engineers: number[] = [];
      for (let engineer = 0; engineer < pin.length; engineer++)
        if (pin[engineer] === NOBODY && this.allows(engineer, project)) engineers.push(engineer);
      known = this.allowed[project] = { manager, engineers: Uint16Array.from(engineers) };
      this.work += FILL_COST.listPerEngineer * pin.length;
    }
    this.work += FILL_COST.pass * known.engineers.length;
    return known.engineers;
  }

  /** By how many people a team would miss its rules after one engineer leaves and one joins. */
  breach(project: number, leaver = NOBODY, joiner = NOBODY): number {
    let size = 0;
    for (const engineer of this.teams[project]) if (engineer !== leaver) this.trial[size++] = engineer;
    if (joiner !== NOBODY) this.trial[size++] = joiner;
    this.work += FILL_COST.trial;
    return this.instance.shapes.breach(project, this.trial, size);
  }

  move(engineer: number, project: number): void {
    this.journal.push([engineer, this.projectOf[engineer]]);
    this.put(engineer, project);
  }

  /** Makes the moves of `attempt`, and takes them back unless it returns true. */
  tentatively(attempt: () => boolean): boolean {
    const { length } = this.journal;
    if (attempt()) return true;
    while (this.journal.length > length) this.put(...this.journal.pop()!);
    return false;
  }

  private put(engineer: number, project: number): void {
    const from = this.projectOf[engineer];
    if (from !== NOBODY) this.teams[from].splice(this.teams[from].indexOf(engineer), 1);
    if (project !== NOBODY) this.teams[project].push(engineer);
    this.projectOf[engineer] = project;
    const placed = Number(project !== NOBODY) - Number(from !== NOBODY);
    this.filled += placed;
    if (this.instance.shapes.listWith[engineer].length === 0) this.looseCount -= placed;
  }
}
