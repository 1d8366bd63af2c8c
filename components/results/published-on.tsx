import { LocalTime } from '@/components/ui/local-time';

export interface Published {
  publishedAt: string;
  amended: boolean;
}

export function PublishedOn({ published: { publishedAt, amended } }: { published: Published }) {
  return (
    <span className="inline-block">
      {amended ? 'Amended' : 'Published'} <LocalTime value={publishedAt} format="date" />
    </span>
  );
}
