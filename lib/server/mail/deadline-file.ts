import ical, {
  ICalAlarmType,
  ICalCalendarMethod,
  ICalEventStatus,
  ICalEventTransparency,
  type ICalEventData,
} from 'ical-generator';
import type { Download } from '@/lib/domain/api/operation';
import type { Round } from '../generated/client';
import { publicUrl } from '../settings';

const ALARM_SECONDS_BEFORE = 24 * 3600;

/** A round's deadline for a calendar, if it has one. */
export function deadlineFile(round: Round, now: Date): Download | undefined {
  if (!round.closesAt) return undefined;
  const alarms = [{ type: ICalAlarmType.display, trigger: ALARM_SECONDS_BEFORE }];
  return calendarFile(round, round.closesAt, now, { alarms });
}

/** The same entry, marked as cancelled. */
export const calledOffFile = (round: Round, now: Date) =>
  calendarFile(round, round.closesAt ?? now, now, { status: ICalEventStatus.CANCELLED });

function calendarFile(
  { id, name, createdAt }: Round,
  closesAt: Date,
  now: Date,
  more: Partial<ICalEventData>,
): Download {
  const calendar = ical({ prodId: '//Tercet//Deadline//EN', method: ICalCalendarMethod.PUBLISH });
  calendar.createEvent({
    // With the same id and a higher number, a later file moves the entry and adds no second one.
    id: `${id}@${new URL(publicUrl()).hostname}`,
    sequence: Math.max(0, Math.floor((now.getTime() - createdAt.getTime()) / 1000)),
    stamp: now,
    start: closesAt,
    end: closesAt,
    summary: `Preferences due: ${name}`,
    description: `Give or change your preferences at ${publicUrl()}`,
    url: publicUrl(),
    transparency: ICalEventTransparency.TRANSPARENT,
    ...more,
  });
  return {
    fileName: 'deadline.ics',
    contentType: 'text/calendar; charset=utf-8',
    content: `${calendar.toString()}\r\n`,
  };
}
