import { once } from 'node:events';
import { SMTPServer } from 'smtp-server';
import { reservePort } from '@/scripts/reserve-port';

function parse(raw, envelope) {
  const [head, ...body] = raw.split('\r\n\r\n');
  const quoted = body.join('\r\n\r\n').replace(/=\r\n/g, '');
  const text = /quoted-printable/i.test(head)
    ? decodeURIComponent(quoted.replaceAll('%', '%25').replace(/=([0-9A-F]{2})/g, '%$1'))
    : body.join('\r\n\r\n');
  return { to: envelope.rcptTo.map(({ address }) => address), head, text, link: /http\S+/.exec(text)?.[0] };
}

/** A real SMTP server on loopback that can be taken down and brought back. It rejects nobody@example.com. */
export async function mailServer() {
  const port = await reservePort();
  const inbox = [];
  let server;
  return {
    url: `smtp://127.0.0.1:${port}`,
    inbox,
    async up() {
      server = new SMTPServer({
        disabledCommands: ['STARTTLS', 'AUTH'],
        disableReverseLookup: true,
        closeTimeout: 100,
        onRcptTo: ({ address }, _session, done) =>
          done(
            address === 'nobody@example.com'
              ? Object.assign(new Error('No such user'), { responseCode: 550 })
              : null,
          ),
        async onData(stream, { envelope }, done) {
          inbox.push(parse(Buffer.concat(await stream.toArray()).toString(), envelope));
          done();
        },
      });
      server.on('error', () => undefined);
      await once(server.listen(port, '127.0.0.1'), 'listening');
    },
    down: () => new Promise((resolve) => server.close(resolve)),
  };
}
