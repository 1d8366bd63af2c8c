import { distance } from 'fastest-levenshtein';
import type { Side } from '@/lib/matching/market/types';
import { fold, idKey, unpunctuated, wordsOf } from './fold';

/** A person or project that a file may name. */
export interface Member {
  id: string;
  name: string;
  externalId?: string | null;
  email?: string | null;
  /** Absent for someone who stands on no side: an owner, or one who sits this round out. */
  side?: Side;
  /** For a project, its owner's id. */
  ownerId?: string | null;
  active?: boolean;
  /** Another name that they go by. */
  alias?: string;
}

export type Spelling = 'id' | 'email' | 'name';

/** "Ada Byron <ada@example.com>" or "Ada Byron (E7)". */
const LABELLED = /^(.*?)[<(]([^<>()]+)[>)]$/;
const LONGEST_NAME = 400;
const bareName = (text: string) => unpunctuated(fold(text));
const unspaced = (text: string) => fold(text).replaceAll(' ', '');
/** "Quill, Nora" as "Nora Quill". */
const turned = (text: string) => text.replace(/^([^,]+),([^,]+)$/, '$2 $1');
const sortedWords = (text: string) => wordsOf(text).split(' ').sort().join(' ');

export function addTo<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value) {
  const group = groups.get(key);
  if (!group) groups.set(key, [value]);
  else if (group.at(-1) !== value) group.push(value);
}

/** Looks people and projects up by id, address or name. It returns every match and never picks among them. */
export class Directory {
  private readonly index = new Map<string, Member[]>();
  private readonly found = new Map<string, Member[]>();
  private readonly positions = new Map<string, number>();
  private readonly owned = new Map<string, Member[]>();
  private comparable?: { member: Member; spellings: string[] }[];

  constructor(readonly members: Member[]) {
    for (const [position, member] of members.entries()) {
      this.positions.set(member.id, position);
      if (member.ownerId) addTo(this.owned, member.ownerId, member);
      for (const id of [member.id, member.externalId]) {
        if (!id) continue;
        addTo(this.index, `exact-id:${id}`, member);
        addTo(this.index, `id:${idKey(id)}`, member);
      }
      if (member.email) addTo(this.index, `email:${unspaced(member.email)}`, member);
      addTo(this.index, `name:${fold(member.name)}`, member);
      addTo(this.index, `unspaced:${unspaced(member.name)}`, member);
      addTo(this.index, `words:${bareName(member.name)}`, member);
      if (member.side === 'project') continue;
      for (const name of [member.name, member.alias ?? []].flat())
        addTo(this.index, `person:${unspaced(turned(name))}`, member);
      const words = bareName(turned(member.name)).split(' ');
      for (let start = 1; start < words.length; start++)
        addTo(
          this.index,
          `surname-first:${[...words.slice(start), ...words.slice(0, start)].join(' ')}`,
          member,
        );
    }
  }

  get(id: string): Member | undefined {
    return this.members[this.positionOf(id)];
  }

  positionOf(id: string): number {
    return this.positions.get(id) ?? -1;
  }

  projectsOf(owner: Member): Member[] {
    return this.owned.get(owner.id) ?? [];
  }

  /** Everyone the text could mean. Where a column holds one kind of spelling, that kind is tried first. */
  find(text: string, preferred?: Spelling): Member[] {
    if (text === '' || text.length > LONGEST_NAME) return [];
    const cacheKey = `${preferred}:${text}`;
    let members = this.found.get(cacheKey);
    if (!members) {
      members = preferred ? this.findAs(preferred, text) : [];
      if (members.length === 0) members = this.findAnyhow(text);
      this.found.set(cacheKey, members);
    }
    return members;
  }

  findAs(spelling: Spelling, text: string): Member[] {
    const at = (key: string) => this.index.get(key);
    if (spelling === 'id') return at(`exact-id:${text}`) ?? at(`id:${idKey(text)}`) ?? [];
    if (spelling === 'email') return at(`email:${unspaced(text).replace(/^mailto:/, '')}`) ?? [];
    return (
      at(`name:${fold(text)}`) ??
      at(`unspaced:${unspaced(text)}`) ??
      at(`person:${unspaced(turned(text))}`) ??
      []
    );
  }

  /** Those whose name has the same words, whatever stands between them. */
  findByWords(text: string): Member[] {
    return this.index.get(`words:${bareName(text)}`) ?? [];
  }

  /** "QUILL Nora". With no comma to show it, this may as well be another person's name. */
  findSurnameFirst(text: string): Member[] {
    return this.index.get(`surname-first:${fold(text).replaceAll('-', ' ')}`) ?? [];
  }

  /** Up to three members whose name, address or id is nearly the text, nearest first. */
  near(text: string, fits: (member: Member) => boolean): Member[] {
    const wanted = sortedWords(text.slice(0, LONGEST_NAME));
    if (wanted === '') return [];
    const tolerance = text.includes('@') ? 3 : Math.max(1, Math.floor(wanted.length / 3));
    const gapTo = (spelling: string) => {
      if (wanted.length > 2 && ` ${spelling} `.includes(` ${wanted} `)) return spelling === wanted ? 0 : 1;
      return Math.abs(spelling.length - wanted.length) > tolerance ? Infinity : distance(spelling, wanted);
    };
    this.comparable ??= this.members.map((member) => ({
      member,
      spellings: [member.name, member.email, member.externalId].flatMap((s) => (s ? sortedWords(s) : [])),
    }));
    return this.comparable
      .filter(({ member }) => fits(member))
      .map(({ member, spellings }) => ({ member, gap: Math.min(...spellings.map(gapTo)) }))
      .filter(({ gap }) => gap <= tolerance)
      .sort((a, b) => a.gap - b.gap)
      .slice(0, 3)
      .map(({ member }) => member);
  }

  private findAnyhow(text: string): Member[] {
    const spellings = ['id', 'email', 'name'] as const;
    const direct = [...new Set(spellings.flatMap((spelling) => this.findAs(spelling, text)))];
    const labelled = direct.length === 0 && LABELLED.exec(text);
    if (!labelled) return direct;
    const [outer, inner] = [this.find(labelled[1].trim()), this.find(labelled[2].trim())];
    return outer.length === 0 && labelled[2].includes('@') ? inner : inner.filter((m) => outer.includes(m));
  }
}

/** A name with enough beside it to tell namesakes apart. */
export function labelOf({ name, email, externalId }: Member): string {
  const detail = email ?? externalId;
  return detail && detail !== name ? `${name} (${detail})` : name;
}
