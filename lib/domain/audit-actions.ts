/** Every event that the audit log can hold, with the words that follow the actor's name. */
export const AUDIT_ACTIONS = {
  'account.set-up': 'set up Tercet',
  'account.signed-in': 'signed in',
  'account.password-set': 'set their password',
  'account.identity-linked': 'linked their sign-on account',
  'account.recovered': 'recovered admin access for',
  'token.created': 'created an API token',
  'token.revoked': 'revoked an API token',
  'organisation.updated': 'changed the organisation’s settings',

  'person.created': 'added',
  'person.updated': 'edited',
  'person.invited': 'invited',
  'people.invited': 'invited everyone who had not joined',
  'person.exported': 'exported the data of',
  'person.erased': 'erased',
  'project.created': 'added',
  'project.updated': 'edited',

  'roster.imported': 'imported a roster',
  'roster.exported': 'exported the roster',
  'market.imported': 'drafted the round from a market file',
  'answers.import-previewed': 'compared a file with the stored preferences',
  'answers.imported': 'imported preferences',
  'answers.exported': 'exported everyone’s preferences',
  'teams.exported': 'exported the teams',
  'scores.exported': 'exported scores',
  'audit.exported': 'exported the audit log',

  'round.created': 'drafted the round',
  'round.updated': 'changed the round’s set-up',
  'round.deleted': 'deleted a draft round',
  'round.participants-changed': 'changed who takes part',
  'round.opened': 'opened the round',
  'round.closed': 'closed and sealed the round',
  'round.reopened': 'reopened the round',
  'round.reminded': 'sent reminders',
  'round.demand-viewed': 'viewed the demand',
  'mail.retried': 'queued unsent mail again',

  'answer.saved': 'saved preferences for',
  'answer.confirmed': 'confirmed the preferences of',
  'profile.updated': 'edited their profile',
  'answer.viewed': 'viewed the preferences of',

  'run.started': 'started a run',
  'publication.published': 'published the round',
} as const;

export type AuditAction = keyof typeof AUDIT_ACTIONS;
