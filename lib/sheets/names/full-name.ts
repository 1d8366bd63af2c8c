import { fold } from './fold';

/** Whether a name already holds another, as "Nora Quill" holds "Quill". */
export const holdsName = (whole: string, part: string) =>
  ` ${fold(whole).replaceAll(',', ' ')} `.includes(` ${fold(part)} `) ||
  (/^\p{sc=Han}+$/u.test(part) && whole !== part && whole.includes(part));

/** A Chinese name has the surname first, and no space. */
export const fullName = (first = '', last = '') =>
  /^\p{sc=Han}+$/u.test(first + last) ? last + first : `${first} ${last}`.trim();
