import { startWebServer } from '@/lib/web/server/start-web-server';
import { serveUntilStopped } from './child-life';

serveUntilStopped('web', await startWebServer({ dev: process.argv.includes('--dev') }));
