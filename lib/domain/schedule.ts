import { parseAbsolute, parseDateTime, toCalendarDateTime, toZoned } from '@internationalized/date';
import { AppError } from './app-error';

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

export function wallTimeOf(instant: string, timeZone: string): string {
  return toCalendarDateTime(parseAbsolute(instant, timeZone)).toString().slice(0, 16);
}

/** For mail, where the reader's own zone is not known. */
export function describeInstant(instant: Date, timeZone: string): string {
  const words = instant.toLocaleString('en-GB', { dateStyle: 'full', timeStyle: 'short', timeZone });
  return `${words} (${timeZone} time)`;
}

export const isDue = (time: Date | null, now: Date) => time !== null && time <= now;

export const stillAhead = (time: Date | null, now: Date) => (isDue(time, now) ? null : time);

export function requireSoundSchedule(
  { opensAt, closesAt }: { opensAt: Date | null; closesAt: Date | null },
  now: Date,
) {
  if (closesAt && closesAt <= now) refuseDeadline('The deadline has already passed. Choose a later one.');
  if (closesAt && opensAt && closesAt <= opensAt) refuseDeadline('The deadline must come after the opening.');
}

function refuseDeadline(message: string): never {
  throw new AppError('invalid', message, [{ path: 'closesAt', message }]);
}
