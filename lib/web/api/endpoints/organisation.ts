import { getOrganisationOp, updateOrganisationOp } from '@/lib/domain/api/organisation';
import * as people from '@/lib/domain/api/people';
import { createProjectOp, listProjectsOp, updateProjectOp } from '@/lib/domain/api/projects';
import { listAuditOp, listMailOp, retryMailOp } from '@/lib/domain/api/records';
import { listAudit } from '@/lib/server/audit/list-audit';
import { listMail } from '@/lib/server/mail/list-mail';
import { retryMail } from '@/lib/server/mail/retry-mail';
import { readOrganisation } from '@/lib/server/organisation/read-organisation';
import { updateOrganisation } from '@/lib/server/organisation/update-organisation';
import { erasePerson } from '@/lib/server/people/erase-person';
import { exportPerson } from '@/lib/server/people/export-person';
import { inviteEveryone, invitePerson } from '@/lib/server/people/invite';
import { listPeople } from '@/lib/server/people/list-people';
import { createPerson, updatePerson } from '@/lib/server/people/save-person';
import { listProjects } from '@/lib/server/projects/list-projects';
import { createProject, updateProject } from '@/lib/server/projects/save-project';
import { endpoint } from '../endpoint';

export const organisationEndpoints = [
  endpoint(getOrganisationOp, () => readOrganisation()),
  endpoint(updateOrganisationOp, updateOrganisation),
  endpoint(people.listPeopleOp, listPeople),
  endpoint(people.createPersonOp, createPerson),
  endpoint(people.updatePersonOp, updatePerson),
  endpoint(people.invitePersonOp, invitePerson),
  endpoint(people.inviteEveryoneOp, inviteEveryone),
  endpoint(people.exportPersonOp, exportPerson),
  endpoint(people.erasePersonOp, erasePerson),
  endpoint(listProjectsOp, listProjects),
  endpoint(createProjectOp, createProject),
  endpoint(updateProjectOp, updateProject),
  endpoint(listMailOp, listMail),
  endpoint(retryMailOp, retryMail),
  endpoint(listAuditOp, listAudit),
];
