import { InvalidArgumentError, Option, type Command } from 'commander';
import { GIVEN_ROLES, ROW_ENDS } from '@/lib/sheets/choices';
import { MOST_PROJECTS_LED } from '@/lib/sheets/needs';
import type { SideWords } from '@/lib/sheets/side-words';
import type { ConvertFlags } from '../convert-files';

/** Collects repeated TEXT=VALUE options. The text may hold an equals sign itself. */
function pair(text: string, earlier: [string, string][] = []): [string, string][] {
  const split = text.lastIndexOf('=');
  if (split < 1) throw new InvalidArgumentError('Write it as TEXT=VALUE.');
  return [...earlier, [text.slice(0, split), text.slice(split + 1).trim()]];
}

function projectAndSkill(text: string, earlier?: [string, string][]): [string, string][] {
  if (/=\s*$/.test(text)) throw new InvalidArgumentError('Name a skill after the =.');
  return pair(text, earlier);
}

function projectCount(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MOST_PROJECTS_LED) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_PROJECTS_LED}.`);
}

function sideWords(text: string): SideWords {
  const sides = text.split(',').map((side) => side.split('/').map((word) => word.trim()));
  if (sides.length !== 3 || sides.some((words) => words.length !== 2 || words.includes(''))) {
    throw new InvalidArgumentError('Write it as teacher/teachers,head/heads,class/classes.');
  }
  const [engineer, manager, project] = sides.map(([singular, plural]) => ({ singular, plural }));
  return { engineer, manager, project };
}

export function registerConvert(program: Command) {
  program
    .command('convert')
    .description('print the market that a roster and spreadsheets of preferences describe')
    .argument('<roster>', 'people and projects, as CSV, TSV or xlsx')
    .argument('[files...]', 'preferences, as CSV, TSV or xlsx; the first may hold the projects')
    .option('--projects <file>', 'the projects, where the roster has only people')
    .option('--max-projects <number>', 'how many a manager may lead, unless the roster says', projectCount)
    .option(
      '--need <project=skill>',
      'a skill that someone on the team must have (repeatable)',
      projectAndSkill,
    )
    .addOption(
      new Option('--skills-as-needs', 'the same, for every skill that a project lists').conflicts('need'),
    )
    .option('--priority <text=level>', 'whether a priority means normal, high or must (repeatable)', pair)
    .option('--trait <text=kind>', 'whether a name in a need is a skill, tag or title (repeatable)', pair)
    .addOption(
      new Option('--best <end>', 'which number is best, where a file does not say').choices(['high', 'low']),
    )
    .option('--encoding <name>', 'for text that is neither Unicode nor Windows-1252, such as windows-1250')
    .option(
      '--roster-column <header=field>',
      "what a roster's column holds, or tag to make tags of it (repeatable)",
      pair,
    )
    .option('--roster-sheet <name=use>', "read or ignore a roster's sheet (repeatable)", pair)
    .option(
      '--column <header=use>',
      'what a column of preferences holds, or its place in the order (repeatable)',
      pair,
    )
    .option('--sheet <name=use>', 'read, turn or ignore a sheet of preferences (repeatable)', pair)
    .option(
      '--label <text=place>',
      'which place a word in a grid means, or nothing after = for none (repeatable)',
      pair,
    )
    .addOption(new Option('--newest <end>', "which of a person's two rows counts").choices(ROW_ENDS))
    .option('--status <text=state>', 'whether a status means active or inactive (repeatable)', pair)
    .option('--role <text=role>', 'what a role in the roster means (repeatable)', pair)
    .addOption(new Option('--default-role <role>', 'for roster rows that give none').choices(GIVEN_ROLES))
    .option('--name <text=id>', 'whom a name means, or nothing after = to leave it out (repeatable)', pair)
    .option(
      '--sides <words>',
      'your words for the sides, as teacher/teachers,head/heads,class/classes',
      sideWords,
    )
    .action(async (roster: string, files: string[], flags: ConvertFlags) => {
      const { convertFiles } = await import('../convert-files');
      await convertFiles(roster, files, flags);
    });
}
