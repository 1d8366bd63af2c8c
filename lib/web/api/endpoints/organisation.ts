import { listLeaversOp } from '@/lib/domain/api/careers';
import { getOrganisationOp, updateOrganisationOp } from '@/lib/domain/api/organisation';
import * as people from '@/lib/domain/api/people';
import * as projects from '@/lib/domain/api/projects';
import * as records from '@/lib/domain/api/records';
import { listHoldersOp, listTraitsOp } from '@/lib/domain/api/traits';
import { listAudit } from '@/lib/server/audit/list-audit';
import { listLeavers } from '@/lib/server/careers/list-leavers';
import { viewPerson, viewProject } from '@/lib/server/careers/view-career';
import { getMailStatus } from '@/lib/server/mail/get-mail-status';
import { listMail } from '@/lib/server/mail/list-mail';
import { resumeMail, retryMail } from '@/lib/server/mail/retry-mail';
import { sendTestMail } from '@/lib/server/mail/send-test-mail';
import { readOrganisation } from '@/lib/server/organisation/read-organisation';
import { updateOrganisation } from '@/lib/server/organisation/update-organisation';
import { setPeopleActive, tagPeople } from '@/lib/server/people/change-people';
import { downloadInvitations } from '@/lib/server/people/download-invitations';
import { erasePerson } from '@/lib/server/people/erase-person';
import { exportPerson } from '@/lib/server/people/export-person';
import { inviteEveryone, invitePerson } from '@/lib/server/people/invite';
import { listPeople, listTags } from '@/lib/server/people/list-people';
import { listHolders, listTraits } from '@/lib/server/people/list-traits';
import { listMentions } from '@/lib/server/people/mentions';
import { createPerson, updatePerson } from '@/lib/server/people/save-person';
import { unlinkIdentity } from '@/lib/server/people/unlink-identity';
import { listProjects } from '@/lib/server/projects/list-projects';
import { createProject, updateProject } from '@/lib/server/projects/save-project';
import { setProjectsActive } from '@/lib/server/projects/set-projects-active';
import { endpoint } from '../endpoint';

export const organisationEndpoints = [
  endpoint(getOrganisationOp, () => readOrganisation()),
  endpoint(updateOrganisationOp, updateOrganisation),
  endpoint(people.listPeopleOp, listPeople),
  endpoint(people.viewPersonOp, viewPerson),
  endpoint(people.listTagsOp, listTags),
  endpoint(people.tagPeopleOp, tagPeople),
  endpoint(people.setPeopleActiveOp, setPeopleActive),
  endpoint(listLeaversOp, listLeavers),
  endpoint(people.createPersonOp, createPerson),
  endpoint(people.updatePersonOp, updatePerson),
  endpoint(people.invitePersonOp, invitePerson),
  endpoint(people.inviteEveryoneOp, inviteEveryone),
  endpoint(people.downloadInvitationsOp, downloadInvitations),
  endpoint(people.unlinkIdentityOp, unlinkIdentity),
  endpoint(people.exportPersonOp, exportPerson),
  endpoint(people.listMentionsOp, listMentions),
  endpoint(people.erasePersonOp, erasePerson),
  endpoint(listTraitsOp, listTraits),
  endpoint(listHoldersOp, listHolders),
  endpoint(projects.listProjectsOp, listProjects),
  endpoint(projects.viewProjectOp, viewProject),
  endpoint(projects.setProjectsActiveOp, setProjectsActive),
  endpoint(projects.createProjectOp, createProject),
  endpoint(projects.updateProjectOp, updateProject),
  endpoint(records.listMailOp, listMail),
  endpoint(records.retryMailOp, retryMail),
  endpoint(records.getMailStatusOp, getMailStatus),
  endpoint(records.resumeMailOp, resumeMail),
  endpoint(records.sendTestMailOp, sendTestMail),
  endpoint(records.listAuditOp, listAudit),
];
