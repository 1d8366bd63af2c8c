import { once } from 'node:events';
import { SMTPServer } from 'smtp-server';
import { reservePort } from '@/scripts/reserve-port';

function readPart(raw) {
  const [head, ...rest] = raw.split('\r\n\r\n');
  const body = rest.join('\r\n\r\n');
  if (/Encoding: base64/i.test(head)) return { head, text: Buffer.from(body, 'base64').toString() };
  if (!/quoted-printable/i.test(head)) return { head, text: body };
  const escaped = body
    .replace(/=\r\n/g, '')
    .replaceAll('%', '%25')
    .replace(/=([0-9A-F]{2})/g, '%$1');
  return { head, text: decodeURIComponent(escaped) };
}

function parse(raw, envelope) {
  const { head } = readPart(raw);
  const boundary = /boundary="(.*)"/.exec(head)?.[1];
  const [{ text }, ...attachments] = (boundary ? raw.split(`--${boundary}`).slice(1, -1) : [raw]).map(
    readPart,
  );
  const to = envelope.rcptTo.map(({ address }) => address);
  return { to, head, text, attachments, link: /http\S+/.exec(text)?.[0] };
}

const errorFor = (reply) =>
  reply ? Object.assign(new Error(reply.slice(4)), { responseCode: Number(reply.slice(0, 3)) }) : null;
const unknownUser = (step, address) =>
  step === 'to' && address === 'nobody@example.com' && '550 No such user';

/**
 * A real SMTP server on loopback that can be taken down and brought back. With `accepts`, it wants a login.
 * `refuse(step, recipient)` may give a reply for 'from', 'to' or 'data'. At first it rejects nobody@example.com.
 */
export async function mailServer({ accepts = undefined } = {}) {
  const port = await reservePort();
  let server;
  const smtp = {
    url: `smtp://127.0.0.1:${port}`,
    inbox: [],
    logins: [],
    refuse: unknownUser,
    forget: () => Object.assign(smtp, { inbox: [], logins: [], refuse: unknownUser }),
    async up() {
      server = new SMTPServer({
        disabledCommands: accepts ? ['STARTTLS'] : ['STARTTLS', 'AUTH'],
        authMethods: ['PLAIN', 'XOAUTH2'],
        disableReverseLookup: true,
        closeTimeout: 100,
        onAuth(login, _session, done) {
          smtp.logins.push(login);
          done(errorFor(!accepts(login) && '535 5.7.3 Authentication unsuccessful'), {
            user: login.username,
          });
        },
        onMailFrom: (_sender, _session, done) => done(errorFor(smtp.refuse('from'))),
        onRcptTo: ({ address }, _session, done) => done(errorFor(smtp.refuse('to', address))),
        async onData(stream, { envelope }, done) {
          const mail = parse(Buffer.concat(await stream.toArray()).toString(), envelope);
          const error = errorFor(smtp.refuse('data', mail.to[0]));
          if (!error) smtp.inbox.push(mail);
          done(error);
        },
      });
      server.on('error', () => undefined);
      await once(server.listen(port, '127.0.0.1'), 'listening');
    },
    down: () => new Promise((resolve) => server.close(resolve)),
  };
  return smtp;
}
