/** Times reading each shape of spreadsheet for a company and one ten times its size, each in a fresh process. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import path from 'node:path';
import { convertToMarket } from '@/lib/sheets/convert';
import { writeSheet, type Cell, type SheetFormat } from '@/lib/sheets/files/write-sheet';
import { ProblemLog } from '@/lib/sheets/problems';

const CHOICES = 10;
const range = (length: number) => Array.from({ length }, (_, index) => index);

/** Five in six are engineers, and there is a project for each manager. */
function company(people: number): Record<string, Cell[][]> {
  const [engineers, projects] = [range((people * 5) / 6), range(people / 6)];
  const email = (engineer: number) => `engineer${engineer}@example.com`;
  const title = (project: number) => `Café project ${project}`;
  const choices = (engineer: number) =>
    range(CHOICES).map((rank) => (engineer * 31 + rank * 7) % projects.length);
  const grid = (mark: (engineer: number, project: number) => Cell) =>
    engineers.map((engineer) => [email(engineer), ...projects.map((project) => mark(engineer, project))]);
  const chosen = engineers.map(choices);
  return {
    roster: [
      ['ID', 'Role', 'Name', 'Email', 'Seats'],
      ...engineers.map((index) => [`E${index}`, 'engineer', `Zoë Number ${index}`, email(index), null]),
      ...projects.map((index) => [`M${index}`, 'manager', `Åsa Number ${index}`, null, null]),
      ...projects.map((index) => [`P${index}`, 'project', title(index), null, 5]),
    ],
    'choice columns': [
      ['Email', ...range(CHOICES).map((rank) => `Choice ${rank + 1}`)],
      ...engineers.map((engineer) => [email(engineer), ...chosen[engineer].map(title)]),
    ],
    'ranking in a cell': [
      ['Email', 'Rank the projects'],
      ...engineers.map((engineer) => [email(engineer), `${chosen[engineer].map(title).join(';')};`]),
    ],
    'row per choice': [
      ['Person', 'Choice', 'Rank'],
      ...engineers.flatMap((engineer) =>
        chosen[engineer].map((project, rank) => [email(engineer), title(project), rank + 1]),
      ),
    ],
    'sparse grid': [
      ['Email', ...projects.map((project) => `Rank the projects [${title(project)}]`)],
      ...grid((engineer, project) => chosen[engineer].indexOf(project) + 1 || null),
    ],
    'full matrix': [
      ['Engineer (higher is better)', ...projects.map(title)],
      ...grid((engineer, project) => (engineer + project * 3) % 10),
    ],
  };
}

async function measure(rosterPath: string, filePath: string) {
  const [roster, file] = [rosterPath, filePath].map((name) => ({ name, bytes: readFileSync(name) }));
  const log = new ProblemLog();
  // Processor time, unlike the clock, is much the same on a busy machine.
  const start = process.cpuUsage();
  const { market } = await convertToMarket(roster, [file], log);
  const { user, system } = process.cpuUsage(start);
  const seconds = (user + system) / 1e6;
  if (!market?.engineers.every(({ projects }) => projects)) throw new Error(JSON.stringify(log.problems[0]));
  console.log(`${seconds.toFixed(2)} s | ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
}

const IN_XLSX_TOO = ['ranking in a cell', 'row per choice', 'sparse grid'];

async function compare() {
  const folder = mkdtempSync(path.join(tmpdir(), 'tercet-sheets-'));
  const save = async (name: string, [header, ...rows]: Cell[][], format: SheetFormat) => {
    const bytes = await writeSheet({ name, header: header.map(String), rows }, format);
    writeFileSync(path.join(folder, name), bytes);
    return bytes.length;
  };
  console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node}\n`);
  console.log('| Shape | People | Cells | Size | Processor time | Peak memory |\n|---|---|---|---|---|---|');
  try {
    for (const people of [600, 6000]) {
      const { roster, ...shapes } = company(people);
      await save('roster', roster, 'csv');
      for (const [shape, rows] of Object.entries(shapes)) {
        for (const format of IN_XLSX_TOO.includes(shape) ? (['csv', 'xlsx'] as const) : (['csv'] as const)) {
          const kilobytes = Math.round((await save('answers', rows, format)) / 1024);
          const files = ['roster', 'answers'].map((name) => path.join(folder, name));
          const figures = execFileSync(process.execPath, [
            ...process.execArgv,
            import.meta.filename,
            ...files,
          ]);
          const [shownPeople, cells, size] = [people, rows.length * rows[0].length, kilobytes].map((n) =>
            n.toLocaleString('en'),
          );
          console.log(
            `| ${shape}, ${format} | ${shownPeople} | ${cells} | ${size} kB | ${String(figures).trim()} |`,
          );
        }
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const [rosterPath, filePath] = process.argv.slice(2);
await (filePath ? measure(rosterPath, filePath) : compare());
