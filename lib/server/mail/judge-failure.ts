import type { MailPause } from '../generated/client';

/** What nodemailer rejects with. */
export interface SendFailure {
  message: string;
  code?: string;
  command?: string;
  responseCode?: number;
  syscall?: string;
}

/** Enhanced status codes (RFC 3463) and words about the recipient's address or mailbox. */
const OF_THE_RECIPIENT =
  /\b[45]\.(1\.[1-6]|1\.10|2\.[12]|7\.13[3-6])\b|recipient address rejected|(mailbox|user) (is )?(full|over quota)/i;
/** Gmail's relay and Microsoft 365 use some of those codes for the sender's own limit and mailbox. */
const OF_THE_SENDER_AFTER_ALL = /relay limit|sender address|STOREDRV\.Submission/i;

// Servers use the same 550 for a daily cap as for an unknown address, so their words must be read too.
const OF_THE_ACCOUNT: [MailPause, RegExp][] = [
  ['login', /^[^:]*: 53[0458]\b|\b5\.7\.(8|30|57|139)\b|authentication (is )?required|not authenticated/i],
  ['sender', /\b5\.(1\.[78]|7\.60|2\.252)\b|SendAsDenied|sender address|from address|client host rejected/i],
  [
    'quota',
    /\b[45]\.(4\.5|2\.25\d|7\.23[23])\b|quota|throttl|too many (e?mails|messages)|(daily|hourly|rate|relay|send(ing)?|submission).{0,20}limit|mailbox full/i,
  ],
];

export const withoutAddresses = (reply: string) => reply.replace(/\S+@\S+/g, '…');

/**
 * Whom a failure concerns. A pause holds all mail, since the next one would fare no better.
 * `refused` and `deferred` concern this mail alone.
 */
export function judgeFailure(failure: SendFailure): MailPause | 'refused' | 'deferred' {
  const { message, code, command, responseCode = 0 } = failure;
  const isAboutMessage = (code === 'EENVELOPE' || code === 'EMESSAGE') && responseCode !== 421;
  const isTemporary = responseCode >= 400 && responseCode < 500;
  if (!isAboutMessage)
    return /AUTH/.test(code ?? '') && !/^(421|432)$/.test(`${responseCode}`) ? 'login' : 'server';

  const ofThisMail = isTemporary ? 'deferred' : 'refused';
  if (command !== 'MAIL FROM' && OF_THE_RECIPIENT.test(message) && !OF_THE_SENDER_AFTER_ALL.test(message))
    return ofThisMail;
  // An address such as quota@example.com must not be taken for the server's words.
  const words = withoutAddresses(message);
  const pause = OF_THE_ACCOUNT.find(([, pattern]) => pattern.test(words))?.[0];
  if (pause) return pause;
  if (responseCode === 432) return 'server';
  if (command === 'MAIL FROM') return isTemporary ? 'server' : 'sender';
  return ofThisMail;
}

/** The connection broke without a verdict, so the server may have the mail after all. */
export const mayHaveArrived = ({ code, responseCode, syscall }: SendFailure) =>
  !responseCode && syscall !== 'connect' && /^(ECONNECTION|ETIMEDOUT|ESOCKET)$/.test(code ?? '');
