import { ButtonLink } from '@/components/ui/button-link';
import { Card } from '@/components/ui/card';

export function SpentLink({ advice }: { advice: string }) {
  return (
    <Card
      title="This link no longer works"
      headingLevel={1}
      description={`It has expired, or was already used. ${advice}`}
    >
      <ButtonLink href="/sign-in">Go to sign-in</ButtonLink>
    </Card>
  );
}
