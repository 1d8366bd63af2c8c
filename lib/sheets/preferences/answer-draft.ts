import { LIST_OF_SIDE, SIDES } from '@/lib/matching/market/sides';
import {
  LISTS_OF,
  type Gamma,
  type PreferenceList,
  type Preferences,
  type Side,
  type Veto,
} from '@/lib/matching/market/types';
import { addTo, type Directory, type Member } from '../names/directory';
import type { Place } from '../problems';

import type { BestEnd } from './best-end';
import type { Answer, Reading } from './reading';

/** One candidate's place or score, and the question that asked for it. */
export interface Vote {
  candidate: Member;
  value: number;
  best: BestEnd;
  /** Anything that is the same for the votes of one question. */
  question: unknown;
  place: Place;
}

interface ListDraft {
  best: BestEnd;
  question: unknown;
  values: Map<string, number>;
}

/** Collects what one person or project said, and refuses what contradicts itself or the model. */
export class AnswerDraft {
  private readonly lists = new Map<Side, ListDraft>();
  private readonly combinations = new Map<string, { with: [string, string]; satisfaction: number }>();
  private readonly vetoes = new Map<string, Veto>();
  private gamma?: Gamma;

  constructor(
    readonly member: Member,
    readonly place: Place,
    private readonly reading: Reading,
  ) {}

  /** `repeats` says whether a candidate named twice keeps the better place or is refused. */
  vote({ candidate, value, best, question, place }: Vote, repeats: 'keep-better' | 'refuse') {
    const { log, vocabulary } = this.reading;
    const side = this.sideOf(candidate, place);
    if (!side) return;
    const list = this.lists.get(side) ?? { best, question, values: new Map<string, number>() };
    this.lists.set(side, list);
    const earlier = list.values.get(candidate.id);
    if (list.question !== question || list.best !== best) {
      const { plural } = vocabulary.words[side];
      const message = `This answer orders the ${plural} in two ways or under two questions. Keep one, and ignore the other.`;
      log.error(place, message, { kind: 'columns' });
    } else if (earlier === undefined) {
      list.values.set(candidate.id, value);
    } else if (repeats === 'refuse' && earlier !== value) {
      log.error(place, `${this.member.name} gives ${candidate.name} both ${earlier} and ${value}. Keep one.`);
    } else {
      list.values.set(candidate.id, Math.min(earlier, value));
      log.warn(place, `${this.member.name} lists ${candidate.name} twice. The better place counts.`);
    }
  }

  veto(partners: Member[], place: Place) {
    const veto =
      partners.length === 1
        ? this.sideOf(partners[0], place) && partners[0].id
        : this.pairOf(partners, place);
    if (veto) this.vetoes.set(JSON.stringify(veto), veto);
  }

  combine(partners: Member[], satisfaction: number, place: Place) {
    const pair = this.pairOf(partners, place);
    if (!pair) return;
    const key = JSON.stringify(pair);
    if (this.combinations.has(key))
      this.reading.log.error(place, `${this.member.name} has this combination twice.`);
    this.combinations.set(key, { with: pair, satisfaction });
  }

  balance(gamma: Gamma, place: Place) {
    if (this.gamma !== undefined) this.reading.log.error(place, `${this.member.name} has two balances.`);
    this.gamma = gamma;
  }

  toAnswer(complete: boolean): Answer {
    const preferences: Preferences = {};
    const { directory } = this.reading.names;
    for (const side of SIDES) {
      const list = this.lists.get(side);
      if (list) preferences[LIST_OF_SIDE[side]] = toList(list, directory);
    }
    if (this.gamma !== undefined) preferences.gamma = this.gamma;
    if (this.combinations.size > 0) preferences.combinations = [...this.combinations.values()];
    if (this.vetoes.size > 0) preferences.vetoes = [...this.vetoes.values()];
    return { member: this.member, place: this.place, preferences, complete };
  }

  private sideOf(candidate: Member, place: Place): Side | undefined {
    const { log, vocabulary } = this.reading;
    if (!candidate.side || candidate.side !== this.member.side) return candidate.side;
    const { plural } = vocabulary.words[candidate.side];
    log.error(place, `${this.member.name} cannot choose ${candidate.name}: both are ${plural}.`);
  }

  /** Two partners' ids, the one from the first list first. */
  private pairOf(partners: Member[], place: Place): [string, string] | undefined {
    const [one, other] = partners.map((partner) => this.sideOf(partner, place));
    if (!one || !other || !this.member.side) return undefined;
    if (one === other) {
      this.reading.log.error(
        place,
        `${partners[0].name} and ${partners[1].name} are on one side, so they are no pair.`,
      );
      return undefined;
    }
    const ids: [string, string] = [partners[0].id, partners[1].id];
    return LIST_OF_SIDE[one] === LISTS_OF[this.member.side][0] ? ids : [ids[1], ids[0]];
  }
}

/**
 * Scores stay scores. Places become an order, in which equal places tie and gaps close.
 * Both follow the roster's order where they are free to, so that the order of a file's columns leaves no trace.
 */
function toList({ best, values }: ListDraft, directory: Directory): PreferenceList {
  const entries = [...values].sort(([a], [b]) => directory.positionOf(a) - directory.positionOf(b));
  if (best === 'high') return Object.fromEntries(entries);
  const tiers = new Map<number, string[]>();
  for (const [id, value] of entries) addTo(tiers, value, id);
  return [...tiers].sort(([a], [b]) => a - b).map(([, ids]) => (ids.length === 1 ? ids[0] : ids));
}
