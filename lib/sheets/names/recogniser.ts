import { quote, type Place, type ProblemLog } from '../problems';
import { labelOf, type Directory, type Member, type Spelling } from './directory';
import { fold } from './fold';
import { membersInLabel } from './labels';

/** The user's word on a name that was not recognised: the member's id, or null to leave it out. */
export interface NameAnswer {
  text: string;
  id: string | null;
}

export interface Mention {
  text: string;
  place: Place;
  spelling?: Spelling;
}

/** Narrows namesakes, and says who is worth suggesting. */
export type Fit = (member: Member) => boolean;

const ANYONE: Fit = () => true;

/** Turns a file's names into members, and reports those that it cannot. */
export class Recogniser {
  private readonly answers = new Map<string, Member[]>();
  private readonly characters: Set<string>;
  private readonly likelyMatches = new Map<string, Member[]>();
  private readonly explained = new Set<string>();
  private readonly nearMatches = new Map<string, Member[]>();

  constructor(
    readonly directory: Directory,
    private readonly log: ProblemLog,
    answers: NameAnswer[] = [],
  ) {
    this.characters = new Set(
      [...directory.members.map(({ name }) => name), ...answers.map(({ text }) => text)].join(''),
    );
    for (const { text, id } of answers) {
      const exact = id === null ? undefined : directory.get(id);
      const meant = exact ? [exact] : id === null ? [] : directory.find(id);
      if (id === null || meant.length === 1) this.answers.set(fold(text), meant);
      else
        log.error({}, `${quote(text)} is said to mean ${quote(id)}, which is not one entry of the roster.`);
    }
  }

  /** Everyone the text could mean, if only as a label that holds their name. */
  matches(text: string, spelling?: Spelling): Member[] {
    const answer = this.answerFor(text);
    if (answer) return answer;
    const exact = this.directory.find(text, spelling);
    const members = exact.length > 0 ? exact : this.likely(text);
    // A leaver is no rival to a namesake who is still here.
    const isHere = ({ active }: Member) => active !== false;
    return members.length > 1 && members.some(isHere) ? members.filter(isHere) : members;
  }

  knows(text: string): boolean {
    return this.matches(text).length > 0;
  }

  knowsExactly(text: string): boolean {
    return (this.answerFor(text) ?? this.directory.find(text)).length > 0;
  }

  someNameHolds(character: string): boolean {
    return this.characters.has(character);
  }

  isLeftOut(text: string): boolean {
    return this.answerFor(text)?.length === 0;
  }

  /** The one member that some cells of a row (an address and a name, say) agree on. */
  identify(mentions: Mention[], fits: Fit = ANYONE): Member | undefined {
    let agreed: Member[] | undefined;
    let witness = mentions[0];
    const unknown: Mention[] = [];
    for (const mention of mentions) {
      if (!agreed && this.isLeftOut(mention.text)) {
        this.log.warn(mention.place, `${quote(mention.text)} is left out, as you asked.`);
        return undefined;
      }
      const members = this.matches(mention.text, mention.spelling);
      if (
        members.length === 0 ||
        (agreed?.length === 1 && !this.knowsExactly(mention.text) && !members.includes(agreed[0]))
      ) {
        unknown.push(mention);
        continue;
      }
      if (!agreed) witness = mention;
      agreed = agreed?.filter((member) => members.includes(member)) ?? members;
      if (agreed.length === 0) {
        const both = `${quote(witness.text)} and ${quote(mention.text)}`;
        this.log.error(mention.place, `${both} are different entries of the roster. Correct one of them.`);
        return undefined;
      }
    }
    if (!agreed) return this.reportUnknown(witness, fits);
    const fitting = agreed.length > 1 && agreed.some(fits) ? agreed.filter(fits) : agreed;
    if (fitting.length > 1) return this.reportAmbiguous(witness, fitting);
    for (const { text, place } of unknown) {
      const read = `${quote(witness.text)} makes this ${labelOf(fitting[0])}`;
      this.log.warn(place, `${quote(text)} is not on the roster, but ${read}.`);
    }
    if (!this.knowsExactly(witness.text) && !this.explained.has(witness.text)) {
      this.explained.add(witness.text);
      const message = `${quote(witness.text)} is read as ${labelOf(fitting[0])}.`;
      this.log.warn(witness.place, message, askAbout(witness.text, fitting));
    }
    return fitting[0];
  }

  /** The same, for someone who is chosen, and so must stand on a side. */
  identifyCandidate(mentions: Mention[], fits: Fit): Member | undefined {
    const member = this.identify(mentions, fits);
    if (!member || member.side) return member;
    const [{ text, place }] = mentions;
    const why =
      member.active === false
        ? 'is deactivated, and so cannot be chosen'
        : 'is not a candidate in this round';
    this.log.error(place, `${member.name} ${why}.`, askAbout(text, []));
  }

  private likely(text: string): Member[] {
    // Most cells of a large sheet are numbers, which are not worth remembering.
    if (!/\p{L}/u.test(text)) return [];
    let members = this.likelyMatches.get(text);
    if (!members) {
      members = this.directory.findSurnameFirst(text);
      if (members.length === 0) members = membersInLabel(text, this.directory);
      this.likelyMatches.set(text, members);
    }
    return members;
  }

  private answerFor(text: string) {
    return this.answers.size > 0 ? this.answers.get(fold(text)) : undefined;
  }

  private reportUnknown({ text, place }: Mention, fits: Fit): undefined {
    const near = this.nearMatches.get(text) ?? (this.log.full ? [] : this.directory.near(text, fits));
    this.nearMatches.set(text, near);
    const hint = near.length > 0 ? ` Did you mean ${near.map(labelOf).join(' or ')}?` : '';
    this.log.error(place, `${quote(text)} is not on the roster.${hint}`, askAbout(text, near));
  }

  private reportAmbiguous({ text, place }: Mention, members: Member[]): undefined {
    const shown = members.slice(0, 5);
    const message = `${quote(text)} could be ${shown.map(labelOf).join(' or ')}. Write the id or address instead.`;
    this.log.error(place, message, askAbout(text, shown));
  }
}

function askAbout(text: string, members: Member[]) {
  const suggestions = members.map((member) => ({ id: member.id, label: labelOf(member) }));
  return { kind: 'name' as const, text, suggestions };
}
