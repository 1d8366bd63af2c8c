import type { Side } from '@/lib/matching/market/types';
import { checkRowWidth, isEmptyRow, isSummaryLabel, placeIn } from '../files/table';
import { addTo, type Member } from '../names/directory';
import { fold } from '../names/fold';
import type { Mention } from '../names/recogniser';
import { quote, type Place } from '../problems';
import { AnswerDraft, type Vote } from './answer-draft';
import { changedParts } from './changed-parts';
import { isBlank, isMark, isNoChoice } from './marks';
import type { Answer, Reading } from './reading';
import { answeringFor, isAnonymous, mentionsIn } from './respondent';
import { isToolCell } from './samples';
import { Scale } from './scale';
import { splitNames } from './split-names';
import { findTimeColumn, laterOf } from './timestamps';
import { ANSWERS_WEIGHED } from './weigh-best-end';
import { holdsPreferences, type WideColumn } from './wide-columns';
import type { WideLayout } from './wide-layout';

/** Responses that Qualtrics marks as trials. */
const isTrial = (cells: string[]) =>
  cells.some((cell) => cell === 'Survey Preview' || cell === 'Survey Test' || cell === 'Spam');

type Said = (Vote & { column: number }) | { veto: Member; place: Place };
type Grid = WideColumn & { kind: 'grid' };

interface RowAnswer {
  row: number;
  answer: Answer;
}

/** Reads a table that has one row for each answer. */
export class WideReader {
  /** By column; the columns of one question share theirs. */
  readonly scales = new Map<number, Scale>();
  private readonly candidates = new Map<number, Member | undefined>();
  private readonly asking: number[];
  private readonly clashing = new Set<number>();
  private readonly time;
  private laterRow?: ReturnType<typeof laterOf>;

  constructor(
    private readonly layout: WideLayout,
    private readonly endRow: number,
    notes: string,
    private readonly reading: Reading,
  ) {
    const { columns, headerRow } = layout;
    this.time = findTimeColumn(reading.table, layout);
    this.asking = [...columns.keys()].filter((column) => holdsPreferences(columns[column]));
    const questions = new Map<string, number[]>();
    columns.forEach((column, index) => {
      if (column.kind === 'grid') addTo(questions, `${column.use} ${fold(column.question)}`, index);
    });
    const rows = reading.table.rows
      .slice(headerRow + 1, Math.min(endRow, headerRow + 1 + ANSWERS_WEIGHED))
      .filter((_, offset) =>
        mentionsIn(reading.table, headerRow + 1 + offset, layout.respondent).some(({ text }) =>
          reading.names.knows(text),
        ),
      );
    for (const indexes of questions.values()) {
      const { question, use } = columns[indexes[0]] as Grid;
      const answers = rows.map((cells) => indexes.map((index) => cells[index]).filter(Boolean));
      const evidence = {
        question,
        notes,
        answers,
        candidates: indexes.length,
        hasNeighbours: questions.size > 1,
      };
      const scale = new Scale({ ...evidence, columns: indexes, headerRow, use }, reading);
      for (const index of indexes) this.scales.set(index, scale);
    }
  }

  /** Of one person's answers, the latest counts. */
  read(): Answer[] {
    const { table, log } = this.reading;
    const { headerRow } = this.layout;
    const latest = new Map<Member, RowAnswer>();
    for (let row = headerRow + 1; row < this.endRow; row++) {
      const cells = table.rows[row];
      if (isEmptyRow(cells) || cells.some(isToolCell) || !checkRowWidth(table, row, headerRow, log)) continue;
      const answer = this.readRow(row)?.toAnswer(false);
      const upper = answer && latest.get(answer.member);
      if (answer) latest.set(answer.member, upper ? this.later(upper, { row, answer }) : { row, answer });
    }
    for (const scale of new Set(this.scales.values())) scale.finish();
    return [...latest.values()].map(({ answer }) => answer);
  }

  private later(upper: RowAnswer, lower: RowAnswer): RowAnswer {
    const { table, log, newest } = this.reading;
    const { member, place, preferences } = lower.answer;
    this.laterRow ??= laterOf(table.rows, this.time, this.layout.headerRow + 1, this.endRow);
    const row = newest ? (newest === 'top' ? upper : lower).row : this.laterRow(upper.row, lower.row);
    const kept = row === upper.row ? upper : lower;
    const twice = `${member.name} answered twice, in rows ${upper.answer.place.row} and ${place.row}.`;
    if (row === undefined && changedParts(upper.answer.preferences, preferences).length > 0)
      log.error(place, `${twice} The dates do not show which is later.`, { kind: 'newest' });
    else
      log.warn(
        place,
        `${twice} The later answer, row ${kept.answer.place.row}, counts.`,
        this.time?.sure && !newest ? undefined : { kind: 'newest' },
      );
    return kept;
  }

  private readRow(row: number): AnswerDraft | undefined {
    const { table, names, log } = this.reading;
    const cells = table.rows[row];
    const place = placeIn(table, row);
    const mentions = mentionsIn(table, row, this.layout.respondent);
    const filled = this.asking.filter((column) => !isBlank(cells[column]));
    if (isTrial(cells) || this.isRemark(cells, mentions, filled)) {
      const shown = quote(cells.filter(Boolean).slice(0, 6).join(' '));
      log.warn(place, `This row (${shown}) is nobody's answer, and is skipped.`);
      return undefined;
    }
    if (mentions.length === 0) {
      const message = cells.some(isAnonymous)
        ? 'This answer is anonymous. Write in who gave it, or remove it.'
        : 'This row does not say who answered.';
      log.error(placeIn(table, row, this.layout.respondent[0].column), message);
      return undefined;
    }
    if (names.isLeftOut(mentions[0].text)) return void names.identify(mentions);

    const said: Said[] = [];
    for (const column of filled) said.push(...this.readCell(row, column));
    const chosenSides = new Set(said.map((item) => ('veto' in item ? item.veto : item.candidate).side));
    const { ownSide } = this.layout;
    const person = names.identify(mentions, ({ side }) =>
      ownSide ? side === ownSide : !chosenSides.has(side),
    );
    if (!person) return undefined;
    if (said.length === 0) {
      if (filled.length === 0)
        log.warn(place, `${person.name} gave no preferences in this row, so it is skipped.`);
      return undefined;
    }
    const project = names
      .matches(cells[this.layout.projectColumn ?? -1] ?? '')
      .find(({ side }) => side === 'project');
    const isForProject =
      chosenSides.has(person.side) || (project?.ownerId === person.id && !chosenSides.has('project'));
    const member = answeringFor(person, isForProject, project, mentions[0], this.reading);
    if (!member) return undefined;

    this.checkPlaces(said);
    const draft = new AnswerDraft(member, place, this.reading);
    for (const item of said) {
      if ('veto' in item) draft.veto([item.veto], item.place);
      else draft.vote(item, item.question instanceof Scale ? 'refuse' : 'keep-better');
    }
    return draft;
  }

  /** Two columns for one place would make a tie that nobody stated, unless the user gave them that place. */
  private checkPlaces(said: Said[]) {
    const { headers, uses, headerRow } = this.layout;
    const columnOf = new Map<string, number>();
    for (const vote of said) {
      if ('veto' in vote || vote.question !== 'choices') continue;
      const key = `${vote.candidate.side} ${vote.value}`;
      const other = columnOf.get(key) ?? vote.column;
      columnOf.set(key, other);
      if (other === vote.column || (uses[other] && uses[vote.column]) || this.clashing.has(vote.column))
        continue;
      this.clashing.add(vote.column);
      const message = `${quote(headers[other])} and ${quote(headers[vote.column])} both read as choice number ${vote.value}. Say which place each has.`;
      this.reading.log.error(placeIn(this.reading.table, headerRow, vote.column), message, {
        kind: 'columns',
      });
    }
  }

  /** A total, a footnote or a row of units: it names nobody, and it sums up or says nothing. */
  private isRemark(cells: string[], mentions: Mention[], filled: number[]) {
    const { names } = this.reading;
    if (mentions.some(({ text }) => names.knows(text))) return false;
    if ([cells.find(Boolean) ?? '', ...mentions.map(({ text }) => text)].some(isSummaryLabel)) return true;
    return !filled.some((column) =>
      this.scales.has(column)
        ? isMark(cells[column]) || this.reading.labels.has(fold(cells[column]))
        : mentions.length > 0 || splitNames(cells[column], names).some((name) => names.knows(name)),
    );
  }

  private readCell(row: number, index: number): Said[] {
    const { table, names } = this.reading;
    const [column, cell, place] = [
      this.layout.columns[index],
      table.rows[row][index],
      placeIn(table, row, index),
    ];
    const scale = this.scales.get(index);
    if (scale && column.kind === 'grid') {
      const mark = scale.read(cell, place);
      const candidate = mark && this.candidateOf(index, column);
      if (!mark || !candidate) return [];
      return [
        mark === 'veto'
          ? { veto: candidate, place }
          : { candidate, value: mark.value, best: mark.best, question: scale, place, column: index },
      ];
    }
    if (!names.knows(cell) && isNoChoice(cell)) return [];
    const fits = this.candidatesOn(column.side);
    return splitNames(cell, names).flatMap((text, order): Said[] => {
      const candidate = names.identifyCandidate([{ text, place }], fits);
      if (!candidate) return [];
      if (column.kind === 'veto') return [{ veto: candidate, place }];
      const vote = { candidate, best: 'low' as const, place, column: index };
      if (column.kind === 'choice') return [{ ...vote, value: column.position, question: 'choices' }];
      if (column.kind === 'ticked') return [{ ...vote, value: 0, question: `ticks ${column.group}` }];
      return [{ ...vote, value: column.kind === 'reversed' ? -order : order, question: column }];
    });
  }

  /** Tells apart those who share a name or an id. */
  private candidatesOn(asked: Side | undefined) {
    return ({ side }: Member) =>
      asked ? side === asked : side !== undefined && side !== this.layout.ownSide;
  }

  /** A header is looked up when its column is first used, so that a leaver whom nobody chose is no obstacle. */
  private candidateOf(index: number, { candidate, side }: Grid) {
    if (!this.candidates.has(index)) {
      const { table, names } = this.reading;
      const place = placeIn(table, this.layout.headerRow, index);
      this.candidates.set(
        index,
        names.identifyCandidate([{ text: candidate, place }], this.candidatesOn(side)),
      );
    }
    return this.candidates.get(index);
  }
}
