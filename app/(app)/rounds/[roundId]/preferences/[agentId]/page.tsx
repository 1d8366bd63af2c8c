import { PreferenceForm } from '@/components/preferences/preference-form';
import { DeadEnd } from '@/components/shell/dead-end';
import { Absence } from '@/lib/domain/absence';
import { getAnswer } from '@/lib/server/answers/get-answer';
import { agentOfPage, type AgentPageProps } from '@/lib/web/agent-page';
import { pageActor, orAbsence } from '@/lib/web/page-actor';

export const metadata = { title: 'Preferences' };

export default async function PreferencesPage(props: AgentPageProps) {
  const actor = await pageActor();
  const answer = await orAbsence(getAnswer(actor, await agentOfPage(props)));
  if (answer instanceof Absence) return <DeadEnd title={answer.title} message={answer.message} />;
  return <PreferenceForm personId={actor.id} initial={answer} />;
}
