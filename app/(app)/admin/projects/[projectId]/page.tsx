import { notFound } from 'next/navigation';
import { ProjectPage } from '@/components/projects/project-page';
import { viewProjectOp } from '@/lib/domain/api/projects';
import { capitalise } from '@/lib/domain/side-names';
import { viewProject } from '@/lib/server/careers/view-career';
import { readOrganisation } from '@/lib/server/organisation/read-organisation';
import { orNotFound, pageActor } from '@/lib/web/page-actor';

export async function generateMetadata() {
  return { title: capitalise((await readOrganisation()).sideNames.project.singular) };
}

/** Each render is audited, so no link here may prefetch it. */
export default async function OneProjectPage({ params }: { params: Promise<{ projectId: string }> }) {
  const actor = await pageActor('admin');
  const input = viewProjectOp.input.safeParse(await params).data ?? notFound();
  return <ProjectPage {...await orNotFound(viewProject(actor, input))} />;
}
