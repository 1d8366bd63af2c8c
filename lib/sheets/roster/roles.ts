import type { GIVEN_ROLES } from '../choices';
import { isTerm, plainWords } from '../languages/lexicon';
import type { SideVocabulary } from '../languages/side-vocabulary';
import { fold, keywordOf } from '../names/fold';

export type RosterRole = (typeof GIVEN_ROLES)[number] | 'admin';
export type PersonRole = Exclude<RosterRole, 'project'>;

/** The user's word on a role that was not recognised. */
export interface RoleAnswer {
  text: string;
  role: Exclude<RosterRole, 'admin'> | 'ignore';
}

/** What an export writes for someone who has no role. */
export const NO_ROLE = 'none';

const SPELLED_ROLES = ['engineer', 'manager', 'owner', 'admin'] as const;

export interface RoleReading {
  roles: RosterRole[];
  /** True when only a part of a job title was understood. */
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
    return `${this.wordFor('engineer')}, ${this.wordFor('manager')}, owner and ${this.wordFor('project')}`;
  }

  wordFor(role: RosterRole): string {
    return role === 'owner' || role === 'admin' ? role : this.vocabulary.words[role].singular;
  }

  roleNamed(text: string): RosterRole | undefined {
    const { side, rest } = this.vocabulary.splitPrefix(text);
    if (side && rest === '') return side;
    return SPELLED_ROLES.find((role) =>
      isTerm(side === 'project' && role === 'owner' ? rest : text, `${role}Role`),
    );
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
    const [role, ...others] = new Set(
      cell.split(/[,;/|+&()]| [-–—] /).flatMap((part) => this.roleInTitle(part) ?? []),
    );
    return role && others.length === 0 && !/[;|+&]/.test(cell)
      ? { roles: [role], fromJobTitle: true }
      : undefined;
  }

  /** "Software Engineer II" and "Manager of Engineers" are named by their last word, bar the level and the field. */
  private roleInTitle(title: string): PersonRole | undefined {
    const words = plainWords(title).split(' ');
    const field = words.findIndex((word, index) => index > 0 && isTerm(word, 'of'));
    const head = field < 0 ? words : words.slice(0, field);
    while (head.length > 1 && isTerm(head.at(-1) ?? '', 'level')) head.pop();
    const [role] = [3, 2, 1].flatMap((length) => this.roleNamed(head.slice(-length).join(' ')) ?? []);
    return role === 'project' || role === 'admin' ? undefined : role;
  }
}
