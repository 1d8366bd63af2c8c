import { DeadEnd } from '@/components/shell/dead-end';

export default function NotFound() {
  return <DeadEnd title="Nothing here" message="This page does not exist, or it is not yours to see." />;
}
