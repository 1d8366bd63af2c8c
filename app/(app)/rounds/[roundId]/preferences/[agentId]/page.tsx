import { PreferenceForm } from '@/components/preferences/preference-form';
import { getAnswer } from '@/lib/server/answers/get-answer';
import { agentOfPage, type AgentPageProps } from '@/lib/web/agent-page';
import { orNotFound, pageActor } from '@/lib/web/page-actor';

export const metadata = { title: 'Preferences' };

export default async function PreferencesPage(props: AgentPageProps) {
  const actor = await pageActor();
  const answer = await orNotFound(getAnswer(actor, await agentOfPage(props)));
  return <PreferenceForm personId={actor.id} initial={answer} />;
}
