import { notFound } from 'next/navigation';
import { WhyNot } from '@/components/questions/why-not';
import { adminRun, type RunPageProps } from '@/lib/web/admin-run';

export const metadata = { title: 'Why not?' };

export default async function WhyNotPage(props: RunPageProps) {
  const { run } = await adminRun(props);
  if (!run.summary?.valid || run.kind === 'question') notFound();
  return <WhyNot run={run} />;
}
