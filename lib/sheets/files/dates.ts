import { LOCALES, mentions, plainText, plainWords } from '../languages/lexicon';

const MONTHS = new Map(
  LOCALES.flatMap((locale) =>
    (['long', 'short'] as const).flatMap((month) => {
      const format = new Intl.DateTimeFormat(locale, { month, timeZone: 'UTC' });
      return Array.from(
        { length: 12 },
        (_, index) => [plainWords(format.format(Date.UTC(2000, index))), index + 1] as const,
      );
    }),
  ),
);
const CLOCK =
  /(?<![\d.])(\d{1,2})(?::|h| ?[时時点點] ?)(\d\d)(?:(?::| ?分 ?)(\d\d)(?:[.,]\d+)?)?|(?<=\d{4},? |[./-]\d\d,? )(\d{1,2})\.(\d\d)(?:\.(\d\d))?/;
const OFFSET = /^[ apm.]*(?:gmt|utc)?([+-])(\d\d?):?(\d\d)?/;

/** A date, with or without a time, in milliseconds. `dayFirst` settles 3/4/2026. */
export function parseDate(cell: string, dayFirst: boolean): number | undefined {
  if (cell.length > 80) return undefined;
  const text = plainText(cell);
  const clock = CLOCK.exec(text);
  const after = clock ? text.slice(clock.index + clock[0].length) : '';
  const offset = OFFSET.exec(after);
  const date = clock ? `${text.slice(0, clock.index)} ${after.slice(offset?.[0].length)}` : text;
  const day = dayOf(date, dayFirst);
  if (day === undefined || !clock) return day;

  const [hour, minute, second = 0] = clock.slice(1).filter(Boolean).map(Number);
  const words = text.replace(/\d/g, ' ');
  // German "am" comes before a date, so only what follows the time can make it the morning.
  const isMorning = mentions(/\p{sc=Han}/u.test(text) ? words : after, 'morning');
  const hours = mentions(words, 'afternoon') ? (hour % 12) + 12 : isMorning ? hour % 12 : hour;
  const ahead = offset ? Number(`${offset[1]}1`) * (Number(offset[2]) * 60 + Number(offset[3] ?? 0)) : 0;
  return day + ((hours * 60 + minute - ahead) * 60 + second) * 1000;
}

function dayOf(text: string, dayFirst: boolean): number | undefined {
  const digits = text.match(/\d+/g) ?? [];
  // The last, as Spanish and French shorten Tuesday to "mar".
  const named = (text.match(/[a-z]+/g) ?? []).map((word) => MONTHS.get(word)).findLast(Boolean);
  if (digits.length !== (named ? 2 : 3)) return undefined;
  const isYearFirst = digits[0]?.length === 4;
  const numbers = digits.map(Number);
  const [year] = numbers.splice(isYearFirst ? 0 : -1, 1);
  const [month, day] = named ? [named, numbers[0]] : dayFirst && !isYearFirst ? numbers.reverse() : numbers;
  if (month < 1 || month > 12 || day < 1 || day > 31) return undefined;
  return Date.UTC(year < 100 ? 2000 + year : year, month - 1, day);
}

export const isDate = (cell: string) => (parseDate(cell, true) ?? parseDate(cell, false)) !== undefined;

/** A spreadsheet's count of days with a fraction, or a count of seconds since 1970. */
const SERIAL_MOMENT = /^4\d{4}[.,]\d{3,}$|^1[5-9]\d{8}(\d{3})?$/;

/** A date with a time of day, even in a spelling that cannot be read. A workbook gives a plain date midnight. */
export function isMoment(cell: string): boolean {
  if (cell.length > 80 || cell.includes('T00:00:00')) return false;
  return (
    SERIAL_MOMENT.test(cell) || (CLOCK.test(plainText(cell)) && (/\b20\d\d\b/.test(cell) || isDate(cell)))
  );
}
