/** What one engineer gains by misreporting while everyone else is honest. docs/figures.md has the method. */
import { parseArgs } from 'node:util';
import { AIM_LEVELS, levelName } from '@/lib/domain/rules/aims';
import { isPoor } from '@/lib/domain/runs/poor-scores';
import { checkMatching, solveMarket, type Market } from '@/lib/matching/public-api';
import { generateAnyMarket } from './generate-with-rules';
import { TACTICS, type Ranker } from './honesty/tactics';

const { values } = parseArgs({
  options: {
    firms: { type: 'string', default: '16' },
    size: { type: 'string', default: '32' },
    triers: { type: 'string', default: '8' },
  },
});
const FAIRNESS = AIM_LEVELS.fairness.slice(0, 3);
/** Less than this would not show on a result page. */
const HALF_A_POINT = 0.005;

const sum = (numbers: number[]) => numbers.reduce((total, each) => total + each, 0);
const points = (numbers: number[]) =>
  numbers.length > 0 ? ((100 * sum(numbers)) / numbers.length).toFixed(1) : '';
const share = (part: unknown[], whole: unknown[]) => `${Math.round((100 * part.length) / whole.length)}%`;
const printRow = (cells: (string | number)[]) => console.log(`| ${cells.join(' | ')} |`);

const solves = { all: 0, proven: 0, withoutTeams: 0 };

/** Each engineer's score by their true lists, when `reported` is what is solved. Null if the rules cannot hold. */
async function trueScores(truth: Market, reported: Market) {
  const { status, teams } = await solveMarket(reported);
  const { valid, satisfaction } = checkMatching(truth, teams);
  solves.all++;
  if (status === 'optimal') solves.proven++;
  if (!valid) solves.withoutTeams++;
  return valid ? truth.engineers.map(({ id }) => satisfaction[id]!) : null;
}

async function trialsAt(fairness: number) {
  const honestScores: number[] = [];
  const trials: { tactic: string; own: number; others: number }[] = [];
  for (let seed = 1; seed <= Number(values.firms); seed++) {
    const firm = generateAnyMarket(`firm-${values.size}-seed${seed}`);
    const truth = { ...firm, settings: { ...firm.settings, fairness } };
    const honest = await trueScores(truth, truth);
    if (!honest) continue;
    honestScores.push(...honest);
    // The first engineers are in the rules' pairs, so the last ones try.
    for (let index = honest.length - Number(values.triers); index < honest.length; index++) {
      for (const [tactic, report] of Object.entries(TACTICS)) {
        const answer = report(truth.engineers[index] as Ranker, truth);
        const scores =
          answer && (await trueScores(truth, { ...truth, engineers: truth.engineers.with(index, answer) }));
        if (!scores) continue;
        const own = scores[index] - honest[index];
        trials.push({ tactic, own, others: sum(scores) - sum(honest) - own });
      }
    }
  }
  return { honestScores, trials };
}

printRow(['Spare the worst-off', 'Tactic', 'Tries', 'Gains', 'By', 'Loses', 'By', 'Net', 'Others']);
printRow(Array<string>(9).fill('---'));
const notes: string[] = [];
for (const fairness of FAIRNESS) {
  const level = levelName('fairness', fairness);
  const { honestScores, trials } = await trialsAt(fairness);
  for (const name of Object.keys(TACTICS)) {
    const tries = trials.filter(({ tactic }) => tactic === name);
    const changes = tries.map(({ own }) => own);
    const gains = changes.filter((change) => change > HALF_A_POINT);
    const losses = changes.map((change) => -change).filter((loss) => loss > HALF_A_POINT);
    printRow([
      ...[
        level,
        name,
        tries.length,
        share(gains, tries),
        points(gains),
        share(losses, tries),
        points(losses),
      ],
      ...[points(changes), points(tries.map(({ others }) => others))],
    ]);
  }
  const poor = share(honestScores.filter(isPoor), honestScores);
  notes.push(
    `${level}: with everyone honest, engineers average ${points(honestScores)}%, and ${poor} score poorly.`,
  );
}
console.log(`\n${notes.join('\n')}`);
console.log(
  `${solves.proven} of ${solves.all} solves are proven best. ${solves.withoutTeams} found no teams, and are left out.`,
);
