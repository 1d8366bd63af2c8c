/** How long each admin page takes to show its data. Usage: npm run bench:admin -- [engineers] */
import { chromium, type Page } from 'playwright';
import { publishRunOp, startAmendmentOp } from '@/lib/domain/api/publications';
import { closeRoundOp } from '@/lib/domain/api/rounds';
import { addRuleOp } from '@/lib/domain/api/rules';
import { getRunBoardOp } from '@/lib/domain/api/run-reviews';
import { saveEditedRunOp, startRunOp, startSweepOp, stopRunOp } from '@/lib/domain/api/runs';
import { largeCompany } from '@/lib/server/demo/large-company';
import { seedOpenRound, seedRoster } from '@/lib/server/demo/seed-company';
import playwright from '@/playwright.config';
import { httpCaller } from '@/scripts/http-caller';
import { untilSolved } from '@/scripts/play-demo-round';
import { cookieFor, startStage } from './load/stage';

const REPEATS = 5;
const EFFORT = 0.05;
const milliseconds: Record<string, number> = {};

async function timed<Reply>(what: string, work: Promise<Reply>): Promise<Reply> {
  const startedAt = performance.now();
  const reply = await work;
  milliseconds[what] = Math.round(performance.now() - startedAt);
  return reply;
}

async function median(what: string, sample: () => Promise<number>): Promise<void> {
  const times: number[] = [];
  while (times.length < REPEATS) times.push(await sample());
  milliseconds[what] = Math.round(times.sort((one, other) => one - other)[REPEATS >> 1]);
}

/** From the start of the navigation until the page takes input and no placeholder is left. */
async function load(page: Page, url: string): Promise<number> {
  const response = await page.goto(url, { waitUntil: 'commit' });
  if (!response?.ok()) throw new Error(`${url} did not load.`);
  const readyAt = await page.waitForFunction(
    () =>
      document.querySelector('html[data-interactive]') &&
      !document.querySelector('.animate-pulse') &&
      performance.now(),
  );
  return Number(await readyAt.jsonValue());
}

/** From the press that completes a swap until the next frame. */
async function swap(page: Page): Promise<number> {
  const engineerOf = (team: number) =>
    page.getByRole('list', { name: 'Teams' }).getByRole('listitem').nth(team).getByRole('button').nth(1);
  await engineerOf(0).click();
  return engineerOf(1).evaluate(async (seat: HTMLElement) => {
    const startedAt = performance.now();
    seat.click();
    await new Promise(requestAnimationFrame);
    return performance.now() - startedAt;
  });
}

async function measure(engineers: number, url: string, page: Page): Promise<void> {
  const company = largeCompany(engineers);
  const ids = await seedRoster(company);
  const schedule = { name: 'Measured', openedAt: new Date(), closesAt: null };
  const roundId = await seedOpenRound(company.openRound, ids, schedule);
  const cookie = await cookieFor(String(ids.get('HR1')));
  const [name, value] = cookie.split('=');
  await page.context().addCookies([{ name, value, url }]);
  const admin = httpCaller(url, { cookie });

  await admin.call(closeRoundOp, { roundId });
  const { id: runId } = await admin.call(startRunOp, { roundId, effort: EFFORT });
  await untilSolved(admin, runId);
  const { teams } = await admin.call(getRunBoardOp, { runId });
  await admin.call(addRuleOp, {
    roundId,
    kind: 'pin',
    agentIds: [teams[0].manager, teams[0].project],
    reason: 'Stays',
  });
  const edit = await timed(
    'saving an edit',
    admin.call(saveEditedRunOp, { runId, teams: teams.slice(0, -1) }),
  );
  const sweep = await admin.call(startSweepOp, { roundId, varies: 'tau', effort: EFFORT });
  for (const id of sweep.runIds.slice(1)) await admin.call(stopRunOp, { runId: id });
  await untilSolved(admin, sweep.runIds[0]);

  const [round, run] = [`/rounds/${roundId}`, `/rounds/${roundId}/runs/${runId}`];
  const visit = async (paths: string[]) => {
    for (const path of paths) {
      await median(`/admin${path.replace(/\w{3}_\w{12}/g, '…')}`, () => load(page, `${url}/admin${path}`));
    }
  };
  await visit(['', '/people', '/projects', '/mail', '/audit', '/settings']);
  await visit(['', '/participants', '/setup', '/rules', '/runs'].map((tab) => round + tab));
  await visit([`${round}/runs/compare?run=${runId}&run=${edit.id}`, `${round}/runs/sweeps/${sweep.id}`]);
  await visit([run, `${run}/why-not`, `${run}/board`]);
  await median('a swap on the board', () => swap(page));
  page.on('dialog', (dialog) => void dialog.accept());

  await timed('publishing', admin.call(publishRunOp, { runId, acknowledge: true }));
  await visit([`${round}/publication`, `${round}/publication/amend`]);
  await visit([`/people/${teams[0].manager}`, `/projects/${teams[0].project}`]);
  const leavers = [teams[1].engineers[0]];
  const amendment = await timed('starting an amendment', admin.call(startAmendmentOp, { roundId, leavers }));
  await timed('solving it', untilSolved(admin, amendment.runId));
  await timed('publishing it', admin.call(publishRunOp, { ...amendment, acknowledge: true }));
}

const engineers = Number(process.argv[2] ?? 600);
if (!(Number.isInteger(engineers) && engineers >= 300 && engineers <= 14_000)) {
  console.error('Give a number of engineers from 300 to 14000.');
  process.exit(2);
}
const browser = await chromium.launch(playwright.use?.launchOptions);
const stage = await startStage();
try {
  await measure(engineers, `http://localhost:${stage.port}`, await browser.newPage());
  console.log(`${engineers} engineers, in milliseconds`);
  console.table(milliseconds);
} finally {
  await browser.close();
  await stage.stop();
}
