import { parseAbsolute, parseDateTime, toCalendarDateTime, toZoned } from '@internationalized/date';
import { AppError, type FieldProblem } from './app-error';

/** "2027-03-28T09:00" on the clocks of a zone, as an instant. A time that occurs twice means the later. */
export function instantOf(wallTime: string, timeZone: string): string {
  const wall = parseDateTime(wallTime);
  const zoned = toZoned(wall, timeZone, 'later');
  if (toCalendarDateTime(zoned).compare(wall) !== 0) {
    throw new AppError(
      'invalid',
      `Clocks in ${timeZone} skip ${wallTime.replace('T', ' ')}. Choose another time.`,
    );
  }
  return zoned.toAbsoluteString();
}

/** For a field that may be left empty. */
export const instantOrNull = (wallTime: string, timeZone: string) =>
  wallTime ? instantOf(wallTime, timeZone) : null;

export function wallTimeOf(instant: string | null, timeZone: string): string {
  return instant ? toCalendarDateTime(parseAbsolute(instant, timeZone)).toString().slice(0, 16) : '';
}

/** For mail and refusals, where the reader's own zone is not known. */
export function describeInstant(instant: Date, timeZone: string): string {
  const words = instant.toLocaleString('en-GB', { dateStyle: 'full', timeStyle: 'short', timeZone });
  return `${words} (${timeZone} time)`;
}

export const isDue = (time: Date | null, now: Date) => time !== null && time <= now;

export const stillAhead = (time: Date | null, now: Date) => (isDue(time, now) ? null : time);

interface Schedule {
  opensAt: Date | null;
  closesAt: Date | null;
}

export function requireSoundSchedule({ opensAt, closesAt }: Schedule, now: Date) {
  const path = 'closesAt';
  if (closesAt && closesAt <= now)
    refuse([{ path, message: 'The deadline has already passed. Choose a later one.' }]);
  if (closesAt && opensAt && closesAt <= opensAt)
    refuse([{ path, message: 'The deadline must come after the opening.' }]);
}

/** Refuses reminders that would go out at once, or never. */
export function requireSoundReminders(
  { opensAt, closesAt }: Schedule,
  remindAt: string[],
  now: Date,
  isExempt: (time: string) => boolean = () => false,
) {
  function problemWith(time: Date) {
    if (time <= now) return 'This time has already passed. Choose a later one, or remove the reminder.';
    if (opensAt && time <= opensAt) return 'A reminder must come after the opening.';
    if (closesAt && time >= closesAt) return 'A reminder must come before the deadline.';
  }
  refuse(
    remindAt.flatMap((time, index) => {
      const message = !isExempt(time) && problemWith(new Date(time));
      return message ? { path: `remindAt.${index}`, message } : [];
    }),
  );
}

/** Refuses an opening or a deadline that would shut out a reminder still to come. */
export function requireRoomForReminders(
  { opensAt, closesAt, remindAt, timeZone }: Schedule & { remindAt: Date[]; timeZone: string },
  now: Date,
) {
  for (const time of remindAt.filter((each) => each > now)) {
    const path = opensAt && time <= opensAt ? 'opensAt' : isDue(closesAt, time) && 'closesAt';
    if (!path) continue;
    const remedy = `Choose ${path === 'opensAt' ? 'an earlier opening' : 'a later deadline'}, or change the reminder under Set-up.`;
    refuse([
      { path, message: `The reminder on ${describeInstant(time, timeZone)} would never go out. ${remedy}` },
    ]);
  }
}

function refuse(problems: FieldProblem[]): void {
  if (problems.length > 0) throw new AppError('invalid', problems[0].message, problems);
}
