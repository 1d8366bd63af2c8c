import { ProjectList } from '@/components/projects/project-list';
import { capitalise } from '@/lib/domain/side-names';
import { readOrganisation } from '@/lib/server/organisation/read-organisation';
import { pageActor } from '@/lib/web/page-actor';

export async function generateMetadata() {
  return { title: capitalise((await readOrganisation()).sideNames.project.plural) };
}

export default async function ProjectsPage() {
  await pageActor('admin');
  return <ProjectList />;
}
