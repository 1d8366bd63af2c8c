import { SetUpForm } from '@/components/account/set-up-form';
import { SpentLink } from '@/components/account/spent-link';
import { Card } from '@/components/ui/card';
import { isSetupLink } from '@/lib/server/accounts/set-up';
import { serverSettings } from '@/lib/server/settings';

export const metadata = { title: 'Set up' };

export default async function SetUpPage({ searchParams }: { searchParams: Promise<{ token?: string }> }) {
  const token = String((await searchParams).token);
  if (!(await isSetupLink(token)))
    return <SpentLink advice="Until there is an admin, Tercet prints a new one each time it starts." />;
  return (
    <Card
      title="Set up Tercet"
      headingLevel={1}
      description="You will be its first HR admin, and can add others later."
    >
      <SetUpForm token={token} withPassword={serverSettings().TERCET_PASSWORDS} />
    </Card>
  );
}
