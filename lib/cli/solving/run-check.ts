import { checkMatching, type CheckReport } from '@/lib/matching/check/check-matching';
import { parseMarket } from '@/lib/matching/market/parse-market';
import { parseResult, type Claim } from '@/lib/matching/market/parse-result';
import { sealOf } from '@/lib/matching/market/seal';
import { settingsOf } from '@/lib/matching/market/settings';
import type { Settings } from '@/lib/matching/market/types';
import { formatTable, formatTotal, printable } from './format-table';
import { aboutFile, readJsonFile } from './read-json-file';

interface FileCheck extends CheckReport {
  format: 'tercet-check/1';
  settings: Settings;
  seal: string;
  /** Null when the result has no seal. */
  sealMatches: boolean | null;
  warnings: string[];
}

const TRIPLES_IN_TABLE = 5;

/** Checks a result file against a market file and prints the report. Returns the exit status. */
export async function runCheck(marketFile: string, resultFile: string, json: boolean): Promise<number> {
  const { market, warnings } = await aboutFile(marketFile, async () =>
    parseMarket(await readJsonFile(marketFile)),
  );
  const claim = await aboutFile(resultFile, async () => parseResult(await readJsonFile(resultFile), market));
  const report = checkMatching(market, claim.teams, claim.rules);
  const seal = sealOf(market);
  const check: FileCheck = {
    format: 'tercet-check/1',
    ...report,
    settings: settingsOf(market, claim.rules.settings),
    seal,
    sealMatches: claim.seal === null ? null : claim.seal === seal,
    warnings: [...warnings, ...misstatements(claim, report)],
  };
  for (const warning of check.warnings) console.error(printable(`Warning: ${warning}`));
  console.log(json ? JSON.stringify(check) : formatCheck(check));
  return check.valid && check.stable && check.sealMatches !== false ? 0 : 1;
}

function misstatements({ figures }: Claim, report: CheckReport): string[] {
  return (['filled', 'total', 'score', 'blocking'] as const)
    .filter((name) => Math.abs((figures[name] ?? report[name]) - report[name]) > 1e-6)
    .map((name) => `The result says that "${name}" is ${figures[name]}, but its teams give ${report[name]}.`);
}

function formatCheck(check: FileCheck): string {
  const {
    valid,
    stable,
    filled,
    total,
    score,
    blocking,
    settings,
    sealMatches,
    brokenRules,
    blockingTriples,
  } = check;
  const lines = [
    `${valid ? 'Valid' : 'NOT valid'} and ${stable ? 'stable' : 'NOT stable'}: ${filled} seats filled, ${formatTotal(total, score)}, blocking ${blocking.toFixed(4)} at tau ${settings.tau}.`,
    sealMatches === null
      ? 'The result has no seal.'
      : sealMatches
        ? "The seal is this market's."
        : "The seal is NOT this market's: the result was made from other preferences.",
  ];
  if (!valid) lines.push('', 'Broken rules:', ...brokenRules.map(({ message }) => `- ${message}`));
  if (blockingTriples.length > 0) {
    const rows = blockingTriples
      .slice(0, TRIPLES_IN_TABLE)
      .map(({ engineer, manager, project, strength, gains, tolerated }) => [
        `${engineer} (+${gains.engineer.toFixed(3)})`,
        `${manager} (+${gains.manager.toFixed(3)})`,
        `${project} (+${gains.project.toFixed(3)})`,
        `${strength.toFixed(4)} ${tolerated ? 'within tau' : 'ABOVE tau'}`,
      ]);
    lines.push(
      '',
      'Strongest blocking triples:',
      ...formatTable([['Engineer', 'Manager', 'Project', 'Strength'], ...rows]),
    );
  }
  return lines.map(printable).join('\n');
}
