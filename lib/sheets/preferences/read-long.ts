import type { Gamma } from '@/lib/matching/market/types';
import { parseNumber } from '../files/numbers';
import { checkRowWidth, isEmptyRow, isSummaryLabel, placeIn } from '../files/table';
import { isTerm, mentions } from '../languages/lexicon';
import type { Member } from '../names/directory';
import { keywordOf } from '../names/fold';
import type { Mention } from '../names/recogniser';
import { quote, type Place } from '../problems';
import { AnswerDraft } from './answer-draft';
import type { LongLayout } from './long-layout';
import { isBlank } from './marks';
import type { Answer, Reading } from './reading';
import { answeringFor, mentionsIn, type IdentityColumn } from './respondent';
import { sampleOf } from './samples';
import { Scale } from './scale';
import { readWording } from './wording';

const ROW_KINDS = ['choice', 'combination', 'veto', 'balance'];
const ROWS_WEIGHED = 500;

/** Reads a table that has one row for each choice. */
export class LongReader {
  readonly scales = new Map<number, Scale>();
  private readonly drafts = new Map<Member, AnswerDraft>();

  constructor(
    private readonly layout: LongLayout,
    private readonly endRow: number,
    notes: string,
    private readonly reading: Reading,
  ) {
    const { values, headers, uses, headerRow, respondent } = layout;
    const { table, names } = reading;
    for (const column of values) {
      const answers = new Map<string, string[]>();
      for (const cells of table.rows.slice(headerRow + 1, Math.min(endRow, headerRow + ROWS_WEIGHED))) {
        const chosen = names.matches(cells[layout.choice[0].column] ?? '')[0];
        const list = `${cells[respondent[0]?.column]} ${chosen?.side}`;
        if (chosen && cells[column]) answers.set(list, [...(answers.get(list) ?? []), cells[column]]);
      }
      const evidence = {
        question: headers[column],
        notes,
        answers: [...answers.values()],
        candidates: names.directory.members.length,
        hasNeighbours: values.length > 1,
      };
      this.scales.set(
        column,
        new Scale({ ...evidence, columns: [column], headerRow, use: uses[column] }, reading),
      );
    }
  }

  read(): Answer[] {
    const { table, log } = this.reading;
    const { headerRow, headers, values, respondent, choice, assumedRespondent } = this.layout;
    const headerPlace = placeIn(table, headerRow);
    if (values.length === 0 && this.layout.satisfactionColumn === undefined) {
      log.error(
        headerPlace,
        'People have several rows here, but no "Rank" or "Score" column puts them in order.',
        { kind: 'columns' },
      );
      return [];
    }
    for (const column of this.unwantedColumns()) {
      const message = `${quote(headers[column])} speaks of what people do not want, and these rows would be read as wishes. Say what it holds, or ignore it.`;
      log.error(placeIn(table, headerRow, column), message, { kind: 'columns' });
    }
    if (assumedRespondent) {
      const [chooser, chosen] = [respondent, choice].map(([{ column }]) => quote(headers[column]));
      log.warn(
        headerPlace,
        `${chooser} is read as who chooses and ${chosen} as the choice, as they come in that order.`,
        { kind: 'columns' },
      );
    }
    for (let row = headerRow + 1; row < this.endRow; row++) {
      if (!isEmptyRow(table.rows[row]) && checkRowWidth(table, row, headerRow, log)) this.readRow(row);
    }
    for (const scale of this.scales.values()) scale.finish();
    const complete = this.layout.kindColumn !== undefined;
    return [...this.drafts.values()]
      .map((draft) => draft.toAnswer(complete))
      .filter(({ preferences }) => Object.keys(preferences).length > 0);
  }

  /** A header such as "Manager to avoid", or a column that marks some rows as "avoid". */
  private unwantedColumns(): number[] {
    const { headers, uses, headerRow, choice, values, kindColumn, respondent } = this.layout;
    const { table, names } = this.reading;
    const asking = [...choice.map(({ column }) => column), ...values];
    return [...headers.keys()].filter((column) => {
      if (uses[column] || column === kindColumn || respondent.some((one) => one.column === column))
        return false;
      if (asking.includes(column))
        return ['unwanted', 'veto'].includes(readWording(headers[column]).subject ?? '');
      return (
        !mentions(headers[column], 'freeText') &&
        sampleOf(table, headerRow, column).some(
          (cell) => isTerm(cell, 'unwanted', 'veto') && !names.knows(cell),
        )
      );
    });
  }

  private readRow(row: number) {
    const { table, names, log } = this.reading;
    const { respondent, choice, partner, kindColumn } = this.layout;
    const place = placeIn(table, row);
    const [who, first, second] = [respondent, choice, partner].map((columns) =>
      mentionsIn(table, row, columns),
    );
    const named = [...who, ...first];
    if (named.every(({ text }) => isSummaryLabel(text) && !names.knows(text))) {
      return log.warn(
        place,
        `This row (${quote(table.rows[row].filter(Boolean).join(' '))}) names nobody, and is skipped.`,
      );
    }
    if (who.length === 0)
      return log.error(placeIn(table, row, respondent[0].column), 'This row does not say who chooses.');
    const kindCell = this.cell(row, kindColumn);
    const kind = keywordOf(kindCell.text) || 'choice';
    if (!ROW_KINDS.includes(kind)) {
      return log.error(kindCell.place, `${quote(kindCell.text)} is not one of ${ROW_KINDS.join(', ')}.`);
    }

    const person = this.identify(who, respondent);
    if (!person) return;
    const partners = [first, second]
      .filter((mentions) => mentions.length > 0)
      .map((mentions) => this.identify(mentions, mentions === first ? choice : [], person));
    if (!partners.every((member) => member !== undefined)) return;
    const isForProject = partners.some(({ side }) => side === person.side);
    const member = answeringFor(person, isForProject, undefined, who[0], this.reading);
    if (!member) return;
    const draft = this.drafts.get(member) ?? new AnswerDraft(member, place, this.reading);
    this.drafts.set(member, draft);

    if (kind === 'balance') return this.readBalance(row, draft);
    if (partners.length === 0)
      return log.warn(placeIn(table, row, choice[0].column), 'This row has no choice, and is skipped.');
    if (kind === 'veto') return draft.veto(partners, place);
    if (kind === 'combination' || partners.length === 2) return this.readCombination(row, draft, partners);
    this.readChoice(row, draft, partners[0], first[0].place);
  }

  private identify(mentions: Mention[], columns: IdentityColumn[], chooser?: Member) {
    const { names, vocabulary } = this.reading;
    // Namesakes are rare, so the header is only read when there is a doubt.
    return names[chooser ? 'identifyCandidate' : 'identify'](mentions, ({ side }) => {
      const headed =
        columns.length > 0 ? vocabulary.splitPrefix(this.layout.headers[columns[0].column]).side : undefined;
      return headed ? side === headed : !chooser || (side !== undefined && side !== chooser.side);
    });
  }

  private readChoice(row: number, draft: AnswerDraft, candidate: Member, place: Place) {
    const filled = this.layout.values.filter((column) => !isBlank(this.cell(row, column).text));
    if (filled.length === 0) {
      this.reading.log.warn(
        this.cell(row, this.layout.values[0]).place,
        `${candidate.name} has no rank or score here, and is left unlisted.`,
      );
    }
    for (const column of filled) {
      const cell = this.cell(row, column);
      const mark = this.scales.get(column)?.read(cell.text, cell.place);
      if (mark === 'veto') draft.veto([candidate], place);
      else if (mark) draft.vote({ candidate, ...mark, question: column, place }, 'refuse');
    }
  }

  private readCombination(row: number, draft: AnswerDraft, partners: Member[]) {
    const { text, place } = this.cell(row, this.layout.satisfactionColumn);
    const satisfaction = fractionIn(text);
    if (partners.length === 2 && satisfaction !== undefined) draft.combine(partners, satisfaction, place);
    else this.reading.log.error(place, 'A combination needs two partners and a "Satisfaction" from 0 to 1.');
  }

  private readBalance(row: number, draft: AnswerDraft) {
    const { text, place } = this.cell(row, this.layout.balanceColumn);
    const word = keywordOf(text);
    const gamma: Gamma | undefined = word === 'first' || word === 'second' ? word : fractionIn(text);
    if (gamma !== undefined) draft.balance(gamma, place);
    else
      this.reading.log.error(
        place,
        `${quote(text)} is not a balance. Write a number from 0 to 1, "first" or "second".`,
      );
  }

  private cell(row: number, column: number | undefined) {
    const { table } = this.reading;
    return { text: table.rows[row][column ?? -1] ?? '', place: placeIn(table, row, column) };
  }
}

function fractionIn(text: string): number | undefined {
  const number = parseNumber(text, () => (text.includes(',') ? ',' : '.'));
  if (typeof number !== 'number') return undefined;
  const fraction = text.endsWith('%') ? number / 100 : number;
  return fraction >= 0 && fraction <= 1 ? fraction : undefined;
}
