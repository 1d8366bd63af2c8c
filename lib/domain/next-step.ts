import type { RoundProgress } from './api/next-step';
import type { Run } from './api/run-fields';
import { ANSWERS, countOf, PEOPLE, type SideNames } from './side-names';

export interface Step {
  text: string;
  /** Something has gone wrong. No step says that all is well: the page below it may know better. */
  isWarning?: boolean;
  /** `path` starts from the round's own. */
  link?: { label: string; path: string };
  canRemind?: boolean;
}

/** More would not fit in an address. The step returns for the rest. */
const MOST_LEAVERS_LINKED = 200;

const to = (label: string, path: string) => ({ label, path });
const isUnderWay = ({ state }: Run) => state === 'queued' || state === 'running';
const hasTeams = ({ summary }: Run) => summary?.valid && summary.filled > 0;
const has = (count: number) => (count === 1 ? 'has' : 'have');

export function nextStepOf(progress: RoundProgress, names: SideNames): Step {
  if (progress.state === 'cancelled')
    return {
      text: `This round is cancelled, and takes no answers. Restore it to carry on${progress.isArchived ? '' : ', or archive it'}.`,
    };
  if (progress.isArchived)
    return {
      text: 'This round is archived, and off the home pages. Opening or publishing it brings it back.',
    };
  return { draft: inDraft, open: whileOpen, closed: onceClosed, published: oncePublished }[progress.state](
    progress,
    names,
  );
}

function inDraft({ emptySide, opening }: RoundProgress, names: SideNames): Step {
  if (emptySide) {
    const text = `No ${names[emptySide].plural} take part yet. Add some, then open the round.`;
    return { text, isWarning: opening !== undefined, link: to('Choose who takes part', '/participants') };
  }
  const link = to(opening ? 'Check the dates' : 'Set the dates', '/setup');
  if (opening === 'missed')
    return {
      text: 'This round did not open on schedule. Set new dates, or open it now.',
      isWarning: true,
      link,
    };
  return opening
    ? { text: 'This round opens on schedule. Check who takes part before then.', link }
    : { text: 'Check who takes part and set the dates, then open the round.', link };
}

function whileOpen({ awaited: { missing, short } = { missing: 0, short: 0 } }: RoundProgress): Step {
  if (missing + short === 0)
    return { text: 'Everyone has answered. Close the round when you are ready to solve.' };
  const sentences = [
    missing > 0 && `Still waiting for ${countOf(missing, ANSWERS)}.`,
    short > 0 && `Lists are too short in ${countOf(short, ANSWERS)}.`,
    short === 0 && 'Close the round to solve it.',
  ];
  return { text: sentences.filter(Boolean).join(' '), canRemind: true };
}

function onceClosed({ run, wasPublished, leaverIds = [] }: RoundProgress): Step {
  if (run && isUnderWay(run)) {
    return run.sweep
      ? {
          text: 'A sweep is solving. Choose from its runs when it is done.',
          link: to('Watch it', `/runs/sweeps/${run.sweep.id}`),
        }
      : {
          text: `Run ${run.number} is solving. Review it when it is done.`,
          link: to('Watch it', `/runs/${run.id}`),
        };
  }
  if (leaverIds.length > 0) {
    const count = leaverIds.length;
    const text = `${countOf(count, PEOPLE)} ${has(count)} been deactivated. Reopen and close the round to leave them out.`;
    return { text, isWarning: true };
  }
  const solve = to('Go to runs', '/runs');
  if (!run) return { text: 'The answers are sealed. Solve the round to get its first teams.', link: solve };
  if (wasPublished) {
    const text = 'The publication is withdrawn, so staff see no result. Publish a run again.';
    return { text, isWarning: true, link: to('Choose a run', '/runs') };
  }
  if (run.outdated) {
    const text = run.breaks
      ? `Run ${run.number} breaks a newer rule.`
      : 'The round has changed since its last run.';
    return { text: `${text} Solve again.`, isWarning: true, link: solve };
  }
  if (run.sweep)
    return {
      text: 'Choose a run from the sweep, review it and publish it.',
      link: to('See the sweep', `/runs/sweeps/${run.sweep.id}`),
    };
  const path = `/runs/${run.id}`;
  return hasTeams(run)
    ? {
        text: `Review a run, then publish it. The newest is run ${run.number}.`,
        link: to(`Review run ${run.number}`, path),
      }
    : {
        text: `Run ${run.number} gave no teams. Mend the cause and solve again.`,
        isWarning: true,
        link: to('See why', path),
      };
}

function oncePublished({ run, leaverIds = [] }: RoundProgress): Step {
  if (run) {
    const path = `/runs/${run.id}`;
    if (isUnderWay(run))
      return { text: 'An amendment is solving. Review it when it is done.', link: to('Watch it', path) };
    return hasTeams(run)
      ? {
          text: 'Review the amendment and publish it. Staff see nothing of it until then.',
          link: to('Review it', path),
        }
      : {
          text: 'The amendment gave no teams. Try again, or abandon it.',
          isWarning: true,
          link: to('See why', path),
        };
  }
  const count = leaverIds.length;
  if (count === 0)
    return {
      text: 'Published. Amend it if something changes, or archive it once it is over.',
      link: to('See the publication', '/publication'),
    };
  const query = leaverIds
    .slice(0, MOST_LEAVERS_LINKED)
    .map((id) => `leaver=${id}`)
    .join('&');
  return {
    text: `${countOf(count, PEOPLE)} in the published teams ${has(count)} been deactivated. Amend the teams.`,
    isWarning: true,
    link: to('Start the amendment', `/publication/amend?${query}`),
  };
}
