import { LocalTime } from '@/components/ui/local-time';

export interface Published {
  publishedAt: string;
  amended: boolean;
  version?: number;
}

export function PublishedOn({ published: { publishedAt, amended, version } }: { published: Published }) {
  return (
    <span className="inline-block">
      {amended ? 'Amended' : 'Published'} <LocalTime value={publishedAt} format="date" />
      {amended && version && ` (version ${version})`}
    </span>
  );
}
