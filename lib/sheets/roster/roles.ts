import type { GIVEN_ROLES } from '../choices';
import { fold, keywordOf, wordsOf } from '../names/fold';
import type { SideVocabulary } from '../side-words';

export type RosterRole = (typeof GIVEN_ROLES)[number] | 'admin';
export type PersonRole = Exclude<RosterRole, 'project'>;

/** The user's word on a role that was not recognised. */
export interface RoleAnswer {
  text: string;
  role: Exclude<RosterRole, 'admin'> | 'ignore';
}

/** What an export writes for someone who has no role. */
export const NO_ROLE = 'none';

const OTHER_SPELLINGS: [RegExp, RosterRole][] = [
  [/^(developers?|dev|eng)$/, 'engineer'],
  [/^(mgr|teamlead(er)?s?)$/, 'manager'],
  [/^(product)?owners?$/, 'owner'],
  [/^(hr)?admin(istrator)?s?$/, 'admin'],
];

export interface RoleReading {
  roles: RosterRole[];
  /** True when only the last word of a job title was understood. */
  fromJobTitle?: boolean;
}

export class RoleReader {
  private readonly read = new Map<string, RoleReading | 'ignore' | undefined>();

  constructor(
    private readonly vocabulary: SideVocabulary,
    private readonly answers: RoleAnswer[],
  ) {}

  /** Reads "Engineer", "manager; owner" or "Senior engineer". */
  rolesIn(cell: string): RoleReading | 'ignore' | undefined {
    if (!this.read.has(cell)) this.read.set(cell, this.interpret(cell));
    return this.read.get(cell);
  }

  /** The roles, for a message. */
  get listed(): string {
    const { engineer, manager, project } = this.vocabulary.words;
    return `${engineer.singular}, ${manager.singular}, owner and ${project.singular}`;
  }

  roleNamed(text: string): RosterRole | undefined {
    const { side, rest } = this.vocabulary.splitPrefix(text);
    if (side && rest === '') return side;
    const keyword = keywordOf(side === 'project' && rest.startsWith('owner') ? rest : text);
    return OTHER_SPELLINGS.find(([spelling]) => spelling.test(keyword))?.[1];
  }

  private interpret(cell: string): RoleReading | 'ignore' | undefined {
    const answer = this.answers.find(({ text }) => fold(text) === fold(cell))?.role;
    if (answer) return answer === 'ignore' ? answer : { roles: [answer] };
    const whole = this.roleNamed(cell);
    if (whole) return { roles: [whole] };
    if (keywordOf(cell) === NO_ROLE) return { roles: [] };

    for (const separator of [';', /[;,/|+&\n]| and /i]) {
      const parts = cell.split(separator).filter((part) => part.trim() !== '');
      const roles = parts.flatMap((part) => this.roleNamed(part) ?? []);
      if (roles.length > 0 && roles.length === parts.length) return { roles: [...new Set(roles)] };
    }
    const lastWord = /[;,/|+&]/.test(cell)
      ? undefined
      : this.roleNamed(wordsOf(cell).split(' ').at(-1) ?? '');
    return lastWord === 'engineer' || lastWord === 'manager'
      ? { roles: [lastWord], fromJobTitle: true }
      : undefined;
  }
}
