import { samePreferences } from '@/lib/domain/answer-contents';
import { confirmAnswerOp, getAnswerOp, saveAnswerOp, type Answer } from '@/lib/domain/api/answers';
import type { AppError, ErrorCode } from '@/lib/domain/app-error';
import { withLabels } from '@/lib/domain/namesakes';
import type { Preferences } from '@/lib/matching/market/types';
import type { DraftStore } from './answer-draft';
import type { callApi } from './call-api';

export type SaveStatus = 'saved' | 'saving' | 'retrying' | 'conflict' | 'signed-out' | 'refused' | 'too-late';

export interface SaverState {
  /** With the edits so far, sent or not, and with namesakes' details written into `names`. */
  answer: Answer;
  status: SaveStatus;
  /** The server's words for a refusal. */
  problem: string | null;
  canUndo: boolean;
}

const PAUSE_MS = 350;
const REPLY_WITHIN_MS = 15_000;
const RETRY_MS = [1000, 2000, 4000, 8000];

const STATUS_AFTER: Partial<Record<ErrorCode, SaveStatus>> = {
  conflict: 'conflict',
  'wrong-state': 'too-late',
  unauthenticated: 'signed-out',
  invalid: 'refused',
  'too-large': 'refused',
  forbidden: 'refused',
  'not-found': 'refused',
};

/**
 * Saves an answer as it is edited, one request at a time. A save that got no reply is repeated unchanged
 * before anything newer is sent, so the server can tell it from another tab's. Until the server has an
 * edit, a draft in the browser does.
 */
export class AnswerSaver {
  state: SaverState;
  private stored: Preferences;
  private unanswered: Preferences | null = null;
  private earlier: Preferences[] = [];
  private sending: Promise<void> | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private failures = 0;
  private stopped = false;
  private readonly target: { roundId: string; agentId: string };
  private readonly listeners = new Set<() => void>();

  constructor(
    answer: Answer,
    private readonly drafts: DraftStore,
    private readonly call: typeof callApi,
  ) {
    this.state = { answer: withLabels(answer), status: 'saved', problem: null, canUndo: false };
    this.stored = answer.preferences;
    this.target = { roundId: answer.round.id, agentId: answer.agent.id };
  }

  subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  get hasUnsent(): boolean {
    return this.unanswered !== null || !samePreferences(this.state.answer.preferences, this.stored);
  }

  /** Every edit is stored, or in a request that can finish without the page. */
  get isSafeToLeave(): boolean {
    const { status, answer } = this.state;
    return !this.hasUnsent || (status === 'saving' && this.unanswered === answer.preferences);
  }

  /** Takes up the edits that an earlier visit could not send. */
  async start(): Promise<void> {
    this.stopped = false;
    const draft = this.drafts.read();
    if (!draft || samePreferences(draft.preferences, this.stored)) return void this.drafts.clear();
    const { version, preferences, names } = draft;
    this.unanswered = draft.unanswered;
    const restored = {
      version,
      preferences,
      names: { ...names, ...this.state.answer.names },
      confirmedAt: null,
    };
    this.update({ status: 'saving' }, restored);
    await this.flush();
  }

  /** One last try. Whatever stays unsent waits in the draft. */
  stop(): Promise<void> {
    this.stopped = true;
    return this.flush();
  }

  /** After a sign-out: drops what is unsent, so that no draft is written again. */
  discard(): void {
    clearTimeout(this.timer);
    this.unanswered = null;
    this.earlier = [];
    this.drafts.clear();
    this.update({ status: 'signed-out' }, { preferences: this.stored });
  }

  edit(preferences: Preferences, names: Record<string, string> = {}): void {
    if (samePreferences(preferences, this.state.answer.preferences)) return;
    this.earlier.push(this.state.answer.preferences);
    this.show(preferences, names);
  }

  undo(): void {
    const preferences = this.earlier.pop();
    if (preferences) this.show(preferences, {});
  }

  /** Sends now. It never rejects: a failure shows in the state. */
  flush(): Promise<void> {
    clearTimeout(this.timer);
    if (['conflict', 'too-late'].includes(this.state.status)) return Promise.resolve();
    return (this.sending ??= this.send().finally(() => (this.sending = null)));
  }

  /** Resolves to whether there is now a receipt. */
  async confirm(): Promise<boolean> {
    await this.flush();
    if (this.state.status !== 'saved') return false;
    try {
      const { confirmedAt } = await this.call(confirmAnswerOp, {
        ...this.target,
        version: this.state.answer.version,
      });
      if (!this.hasUnsent) this.update({}, { confirmedAt, earlierGamma: undefined });
      return !this.hasUnsent;
    } catch (error) {
      const { code } = error as AppError;
      // HR has asked for longer lists since the page was loaded. The answer itself is saved.
      if (code === 'invalid') await this.refresh();
      if (code === 'invalid' || !STATUS_AFTER[code]) throw error;
      await this.fail(error as AppError);
      return false;
    }
  }

  /** Catches up with other tabs and with the round, unless that would cover an edit. */
  async refresh(): Promise<void> {
    const before = this.state;
    const latest = await this.call(getAnswerOp, this.target).catch(() => null);
    if (latest && this.state === before && before.status === 'saved') this.adopt(latest);
  }

  async resolveConflict(keep: 'mine' | 'theirs'): Promise<void> {
    const latest = await this.call(getAnswerOp, this.target);
    const { preferences, names } = this.state.answer;
    this.adopt(latest);
    this.update({ status: 'saved', problem: null });
    this.drafts.clear();
    if (keep === 'mine') this.edit(preferences, names);
    await this.flush();
  }

  private adopt(latest: Answer): void {
    const { preferences, names, withdrawn } = this.state.answer;
    if (!samePreferences(latest.preferences, preferences)) this.earlier = [];
    this.stored = latest.preferences;
    const told = new Map([...withdrawn, ...latest.withdrawn].map((leaver) => [leaver.id, leaver]));
    const stillGone = [...told.values()].filter(({ id }) => !(id in latest.names));
    this.update(
      {},
      {
        earlierGamma: undefined,
        ...latest,
        names: { ...names, ...withLabels(latest).names },
        withdrawn: stillGone,
      },
    );
  }

  private show(preferences: Preferences, names: Record<string, string>): void {
    const { status, answer } = this.state;
    const isHeldUp = ['retrying', 'conflict', 'signed-out'].includes(status);
    const changes = { preferences, names: { ...answer.names, ...names }, confirmedAt: null };
    this.update(isHeldUp ? {} : { status: 'saving', problem: null }, changes);
    this.keepDraft();
    if (!isHeldUp) this.sendAfter(PAUSE_MS);
  }

  private async send(): Promise<void> {
    let namesLeavers = false;
    try {
      while (this.hasUnsent) {
        const preferences = (this.unanswered ??= this.state.answer.preferences);
        this.keepDraft();
        const request = { ...this.target, preferences, version: this.state.answer.version };
        // A request that outlives its page may hold 64 KB at most.
        const init = {
          signal: AbortSignal.timeout(REPLY_WITHIN_MS),
          keepalive: JSON.stringify(request).length < 60_000,
        };
        const { version, savedAt, withdrawn } = await this.call(saveAnswerOp, request, init);
        this.stored = preferences;
        this.unanswered = null;
        this.failures = 0;
        namesLeavers = withdrawn.length > 0;
        this.update({ status: 'saving' }, { version, savedAt, source: 'own' });
      }
    } catch (error) {
      // A sign-out has dropped the edit while it was on its way.
      if (this.unanswered === null) return;
      return this.fail(error as AppError);
    }
    this.drafts.clear();
    this.update({ status: 'saved', problem: null });
    if (namesLeavers) void this.refresh();
  }

  private async fail({ code, message }: AppError): Promise<void> {
    const status = STATUS_AFTER[code] ?? 'retrying';
    if (status === 'retrying') this.sendAfter(RETRY_MS[Math.min(this.failures++, RETRY_MS.length - 1)]);
    else if (status !== 'signed-out') this.unanswered = null;
    if (status !== 'too-late') return this.update({ status, problem: message });

    const lostEdits = this.hasUnsent;
    this.drafts.clear();
    this.update(
      { status: lostEdits ? status : 'saved', problem: message },
      { state: 'closed', preferences: this.stored },
    );
    const latest = await this.call(getAnswerOp, this.target).catch(() => null);
    if (latest && latest.state !== 'open') this.adopt(latest);
  }

  private sendAfter(delay: number): void {
    clearTimeout(this.timer);
    if (!this.stopped) this.timer = setTimeout(() => void this.flush(), delay);
  }

  private keepDraft(): void {
    const { version, preferences, names } = this.state.answer;
    this.drafts.write({ version, preferences, names, unanswered: this.unanswered });
  }

  private update(changes: Partial<SaverState>, answerChanges?: Partial<Answer>): void {
    const answer = answerChanges ? { ...this.state.answer, ...answerChanges } : this.state.answer;
    this.state = { ...this.state, ...changes, answer, canUndo: this.earlier.length > 0 };
    for (const listener of this.listeners) listener();
  }
}
