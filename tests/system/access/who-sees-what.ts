/**
 * Who may use each route, written from the table in docs/security.md and not from the code.
 * `who` is anyone, staff (anyone signed in), self (the one who answers for {agentId}), manager or admin.
 * `when` lists the round states in which the route must then work. With `only`, it must fail in the rest.
 */
export const STATES = ['draft', 'open', 'closed', 'published'];
const SOLVED = ['closed', 'published'];
const VISIBLE = ['open', ...SOLVED];

const rule = (who, when, routes, only = false) =>
  routes
    .trim()
    .split(/\s*\n\s*/)
    .map((route) => [route, { who, when, only }]);
const onlyIn = (who, when, routes) => rule(who, when, routes, true);
/** Writes whose success needs more than the right caller. Their own tests give them that. */
const GATE_ONLY = [];

export const ACCESS = new Map([
  ...rule(
    'anyone',
    STATES,
    `
    GET /api/health
    GET /api/openapi.json
    POST /api/password-resets
    PAGE /sign-in
    PAGE /setup
    PAGE /set-password
    PAGE /forgot-password`,
  ),
  ...rule(
    'anyone',
    GATE_ONLY,
    `
    POST /api/setup
    POST /api/password`,
  ),

  ...rule(
    'staff',
    STATES,
    `
    GET /api/me
    GET /api/me/profile
    PATCH /api/me/profile
    GET /api/me/rounds
    GET /api/me/tokens
    POST /api/me/tokens
    DELETE /api/me/sessions
    GET /api/organisation
    PAGE /
    PAGE /archive
    PAGE /account
    PAGE /profile`,
  ),
  ...rule(
    'staff',
    GATE_ONLY,
    `
    PUT /api/me/password
    DELETE /api/me/tokens/{tokenId}`,
  ),

  ...onlyIn(
    'self',
    VISIBLE,
    `
    GET /api/rounds/{roundId}/answers/{agentId}
    PAGE /rounds/{roundId}/preferences/{agentId}`,
  ),
  ...rule(
    'self',
    ['open'],
    `
    GET /api/rounds/{roundId}/answers/{agentId}/candidates`,
  ),
  ...rule(
    'self',
    GATE_ONLY,
    `
    GET /api/rounds/{roundId}/answers/{agentId}/deadline
    GET /api/rounds/{roundId}/answers/{agentId}/previous`,
  ),
  ...onlyIn(
    'self',
    ['open'],
    `
    PUT /api/rounds/{roundId}/answers/{agentId}
    POST /api/rounds/{roundId}/answers/{agentId}/confirmation`,
  ),
  ...onlyIn(
    'self',
    ['published'],
    `
    GET /api/rounds/{roundId}/results/{agentId}
    PAGE /rounds/{roundId}/result/{agentId}`,
  ),

  ...rule(
    'manager',
    STATES,
    `
    GET /api/history
    PAGE /history`,
  ),
  ...onlyIn(
    'manager',
    ['published'],
    `
    GET /api/history/{roundId}
    GET /api/history/{roundId}/teams
    GET /api/history/{roundId}/moves
    GET /api/rounds/{roundId}/exports/teams
    GET /api/rounds/{roundId}/exports/scores
    GET /api/rounds/{roundId}/exports/statistics
    PAGE /history/{roundId}`,
  ),

  ...rule(
    'admin',
    STATES,
    `
    PUT /api/organisation
    GET /api/people
    POST /api/people
    PATCH /api/people
    GET /api/people/{personId}
    PATCH /api/people/{personId}
    POST /api/people/{personId}/invitation
    GET /api/people/{personId}/export
    GET /api/people/{personId}/mentions
    POST /api/invitations
    POST /api/invitations/links
    DELETE /api/people/{personId}/identity
    GET /api/leavers
    GET /api/tags
    PATCH /api/tags
    GET /api/traits
    GET /api/traits/holders
    GET /api/projects
    POST /api/projects
    PATCH /api/projects
    GET /api/projects/{projectId}
    PATCH /api/projects/{projectId}
    GET /api/namesakes
    GET /api/mail
    GET /api/mail/status
    DELETE /api/mail/pause
    GET /api/audit
    GET /api/exports/roster
    GET /api/exports/roster-template
    GET /api/exports/audit
    GET /api/rounds
    POST /api/rounds
    GET /api/rounds/{roundId}
    PUT /api/rounds/{roundId}/archive
    DELETE /api/rounds/{roundId}/archive
    GET /api/rounds/{roundId}/next-step
    GET /api/rounds/{roundId}/private-notes
    GET /api/rounds/{roundId}/dashboard
    GET /api/rounds/{roundId}/participants
    GET /api/rounds/{roundId}/participants/{agentId}/answer
    GET /api/rounds/{roundId}/exports/preferences
    GET /api/rounds/{roundId}/exports/preferences-template
    GET /api/rounds/{roundId}/rules
    GET /api/rounds/{roundId}/standing-needs
    GET /api/rounds/{roundId}/runs
    GET /api/rounds/{roundId}/publications
    GET /api/rounds/{roundId}/amendment/candidates
    PAGE /admin
    PAGE /admin/people
    PAGE /admin/people/{personId}
    PAGE /admin/projects
    PAGE /admin/projects/{projectId}
    PAGE /admin/import
    PAGE /admin/import/market
    PAGE /admin/mail
    PAGE /admin/audit
    PAGE /admin/settings
    PAGE /admin/rounds/{roundId}
    PAGE /admin/rounds/{roundId}/participants
    PAGE /admin/rounds/{roundId}/participants/{agentId}
    PAGE /admin/rounds/{roundId}/import
    PAGE /admin/rounds/{roundId}/setup
    PAGE /admin/rounds/{roundId}/rules
    PAGE /admin/rounds/{roundId}/runs
    PAGE /admin/rounds/{roundId}/runs/compare
    PAGE /admin/rounds/{roundId}/publication
    PAGE /admin/rounds/{roundId}/publication/amend`,
  ),
  ...onlyIn(
    'admin',
    ['draft'],
    `
    DELETE /api/rounds/{roundId}
    POST /api/rounds/{roundId}/open`,
  ),
  ...onlyIn(
    'admin',
    ['draft', 'open'],
    `
    PATCH /api/rounds/{roundId}
    POST /api/rounds/{roundId}/participants
    PATCH /api/rounds/{roundId}/participants`,
  ),
  ...onlyIn('admin', ['draft', 'open', 'closed'], 'POST /api/rounds/{roundId}/cancel'),
  ...onlyIn(
    'admin',
    ['open'],
    `
    POST /api/rounds/{roundId}/close
    POST /api/rounds/{roundId}/participants/reminders
    POST /api/rounds/{roundId}/reminders`,
  ),
  ...onlyIn(
    'admin',
    ['closed'],
    `
    POST /api/rounds/{roundId}/reopen
    POST /api/rounds/{roundId}/runs
    POST /api/rounds/{roundId}/sweeps`,
  ),
  ...onlyIn(
    'admin',
    SOLVED,
    `
    GET /api/runs/{runId}
    GET /api/runs/{runId}/market
    GET /api/runs/{runId}/result
    GET /api/runs/{runId}/teams
    GET /api/runs/{runId}/agents
    GET /api/runs/{runId}/findings
    GET /api/runs/{runId}/rules
    GET /api/runs/{runId}/changes
    GET /api/runs/{runId}/board
    GET /api/runs/{runId}/previews/{agentId}
    PUT /api/rounds/{roundId}/private-notes/{agentId}
    GET /api/runs/{runId}/exports/teams
    GET /api/runs/{runId}/exports/scores
    GET /api/runs/{runId}/publication
    POST /api/runs/{runId}/publication
    PAGE /admin/rounds/{roundId}/runs/{runId}
    PAGE /admin/rounds/{roundId}/runs/{runId}/board
    PAGE /admin/rounds/{roundId}/runs/{runId}/why-not`,
  ),
  ...onlyIn(
    'admin',
    ['published'],
    `
    POST /api/publications/{publicationId}/withdrawal`,
  ),
  ...rule(
    'admin',
    GATE_ONLY,
    `
    POST /api/people/{personId}/erasure
    POST /api/mail/retries
    POST /api/mail/tests
    POST /api/imports/roster/preview
    POST /api/imports/roster
    POST /api/imports/market/preview
    POST /api/imports/market
    POST /api/rounds/{roundId}/restore
    PUT /api/rounds/{roundId}/participants/{agentId}/former-answer
    POST /api/rounds/{roundId}/imports/preview
    POST /api/rounds/{roundId}/imports
    POST /api/rounds/{roundId}/rules
    POST /api/rounds/{roundId}/rule-previews
    DELETE /api/rules/{ruleId}
    POST /api/runs/{runId}/stop
    POST /api/runs/{runId}/retry
    POST /api/runs/{runId}/edits
    GET /api/runs/{runId}/adoption
    POST /api/runs/{runId}/adoption
    PATCH /api/runs/{runId}
    POST /api/runs/{runId}/questions
    POST /api/rounds/{roundId}/amendment
    DELETE /api/rounds/{roundId}/amendment
    PAGE /admin/rounds/{roundId}/runs/sweeps/{sweepId}`,
  ),
]);
