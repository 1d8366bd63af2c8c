// Next runs this file before any of the app's, and so before the first schema is made.
import { config } from 'zod/v4/core';
import { announceHistorySteps } from './lib/client/history-steps';

// Zod probes for `eval` to speed itself up, which a page's content security policy would report.
config({ jitless: true });

announceHistorySteps();
