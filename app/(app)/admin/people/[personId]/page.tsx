import { notFound } from 'next/navigation';
import { PersonPage } from '@/components/people/person-page';
import { viewPersonOp } from '@/lib/domain/api/people';
import { viewPerson } from '@/lib/server/careers/view-career';
import { orNotFound, pageActor } from '@/lib/web/page-actor';

export const metadata = { title: 'Person' };

/** Each render is audited, so no link here may prefetch it. */
export default async function OnePersonPage({ params }: { params: Promise<{ personId: string }> }) {
  const actor = await pageActor('admin');
  const input = viewPersonOp.input.safeParse(await params).data ?? notFound();
  return <PersonPage {...await orNotFound(viewPerson(actor, input))} />;
}
