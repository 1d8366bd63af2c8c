import { checkRowWidth, isEmptyRow, isSummaryLabel, placeIn } from '../files/table';
import { addTo, type Member } from '../names/directory';
import { fold } from '../names/fold';
import type { Mention } from '../names/recogniser';
import { quote, type Place } from '../problems';
import { AnswerDraft, type Vote } from './answer-draft';
import { isBlank, isMark, isNoChoice } from './marks';
import type { Answer, Reading } from './reading';
import { answeringFor, mentionsIn } from './respondent';
import { Scale } from './scale';
import { splitNames } from './split-names';
import { answeredBefore, findTimeColumn } from './timestamps';
import { holdsPreferences, type WideLayout } from './wide-layout';

/** A survey's own rows: Qualtrics' third header, and responses that it marks as trials. */
const isToolRow = (cells: string[]) => cells.some((cell) => cell.startsWith('{"ImportId"'));
const isTrial = (cells: string[]) =>
  cells.some((cell) => cell === 'Survey Preview' || cell === 'Survey Test' || cell === 'Spam');

type Said = Vote | { veto: Member; place: Place };

/** Reads a table that has one row for each answer. */
export class WideReader {
  /** By column; the columns of one question share theirs. */
  readonly scales = new Map<number, Scale>();
  private readonly candidates = new Map<number, Member | undefined>();
  private readonly asking: number[];

  constructor(
    private readonly layout: WideLayout,
    notes: string,
    private readonly reading: Reading,
  ) {
    const { columns, headerRow } = layout;
    this.asking = [...columns.keys()].filter((column) => holdsPreferences(columns[column]));
    const questions = new Map<string, number[]>();
    columns.forEach(
      (column, index) => column.kind === 'grid' && addTo(questions, fold(column.question), index),
    );
    for (const indexes of questions.values()) {
      const first = columns[indexes[0]];
      const question = first.kind === 'grid' ? first.question : '';
      const known = ({ rank: 'low', score: 'high' } as const)[reading.useOf(question) as 'rank' | 'score'];
      const scale = new Scale(
        { question, columns: indexes, headerRow, notes: `${notes}; ${layout.headers[0]}`, known },
        reading,
      );
      for (const index of indexes) this.scales.set(index, scale);
    }
  }

  /** Reads the rows from the header down to `endRow`. Of one person's answers, the latest counts. */
  read(endRow: number): Answer[] {
    const { table, log } = this.reading;
    const { headerRow, headers } = this.layout;
    const latest = new Map<Member, { row: number; answer: Answer }>();
    const isEarlier = answeredBefore(table.rows, findTimeColumn(headers), headerRow, endRow);
    for (let row = headerRow + 1; row < endRow; row++) {
      const cells = table.rows[row];
      if (isEmptyRow(cells) || isToolRow(cells) || !checkRowWidth(table, row, headerRow, log)) continue;
      const draft = this.readRow(row);
      if (!draft) continue;
      const other = latest.get(draft.member);
      const kept = other && isEarlier(row, other.row) ? other : { row, answer: draft.toAnswer(false) };
      latest.set(draft.member, kept);
      if (other) {
        const rows = `rows ${other.row + 1} and ${row + 1}`;
        log.warn(
          draft.place,
          `${draft.member.name} answered twice, in ${rows}. The later answer, row ${kept.row + 1}, counts.`,
        );
      }
    }
    for (const scale of new Set(this.scales.values())) scale.finish();
    return [...latest.values()].map(({ answer }) => answer);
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
      log.error(placeIn(table, row, this.layout.respondent[0].column), 'This row does not say who answered.');
      return undefined;
    }
    if (names.isLeftOut(mentions[0].text)) return void names.identify(mentions);

    const said: Said[] = [];
    for (const column of filled) said.push(...this.readCell(row, column));
    const chosenSides = new Set(said.map((item) => ('veto' in item ? item.veto : item.candidate).side));
    const ownSide = this.reading.vocabulary.sideNamed(this.layout.headers[this.layout.respondent[0].column]);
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

    const draft = new AnswerDraft(member, place, this.reading);
    for (const item of said) {
      if ('veto' in item) draft.veto([item.veto], item.place);
      else draft.vote(item, item.question instanceof Scale ? 'refuse' : 'keep-better');
    }
    return draft;
  }

  /** A total, a footnote or a row of units: it names nobody, and it sums up or says nothing. */
  private isRemark(cells: string[], mentions: Mention[], filled: number[]) {
    const { names } = this.reading;
    if (mentions.some(({ text }) => names.knows(text))) return false;
    if ([cells.find(Boolean) ?? '', ...mentions.map(({ text }) => text)].some(isSummaryLabel)) return true;
    return !filled.some((column) =>
      this.scales.has(column)
        ? isMark(cells[column])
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
      const candidate = mark && this.candidateOf(index, column.candidate, column.question);
      if (!mark || !candidate) return [];
      return [
        mark === 'veto'
          ? { veto: candidate, place }
          : { candidate, value: mark.value, best: mark.best, question: scale, place },
      ];
    }
    if (!('side' in column) || (!names.knows(cell) && isNoChoice(cell))) return [];
    const fits = ({ side }: Member) => (column.side ? side === column.side : side !== undefined);
    return splitNames(cell, names).flatMap((text, order): Said[] => {
      const candidate = names.identifyCandidate([{ text, place }], fits);
      if (!candidate) return [];
      if (column.kind === 'veto') return [{ veto: candidate, place }];
      if (column.kind === 'choice')
        return [{ candidate, value: column.position, best: 'low', question: 'choices', place }];
      return [
        {
          candidate,
          value: column.kind === 'ranking' ? order : 0,
          best: 'low',
          question: column,
          place,
        },
      ];
    });
  }

  /** A header is looked up when its column is first used, so that a leaver whom nobody chose is no obstacle. */
  private candidateOf(index: number, text: string, question: string) {
    if (!this.candidates.has(index)) {
      const { table, names, vocabulary } = this.reading;
      const asked = vocabulary.sideMentioned(question);
      const own = vocabulary.sideNamed(this.layout.headers[this.layout.respondent[0].column]);
      const fits = ({ side }: Member) => (asked ? side === asked : side !== undefined && side !== own);
      this.candidates.set(
        index,
        names.identifyCandidate([{ text, place: placeIn(table, this.layout.headerRow, index) }], fits),
      );
    }
    return this.candidates.get(index);
  }
}
