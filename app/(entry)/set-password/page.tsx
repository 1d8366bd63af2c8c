import { SetPasswordForm } from '@/components/account/set-password-form';
import { SpentLink } from '@/components/account/spent-link';
import { Card } from '@/components/ui/card';
import { describePasswordLink } from '@/lib/server/accounts/set-password';

export const metadata = { title: 'Choose a password' };

export default async function SetPasswordPage({
  searchParams,
}: {
  searchParams: Promise<{ token?: string }>;
}) {
  const token = String((await searchParams).token);
  const link = await describePasswordLink(token);
  if (!link)
    return <SpentLink advice="Sign in if you have a password, or ask your HR admin for a new link." />;
  return (
    <Card
      title={link.isInvitation ? `Welcome, ${link.name}` : 'Reset your password'}
      headingLevel={1}
      description="Choose a password to sign in with."
    >
      <SetPasswordForm token={token} email={link.email} />
    </Card>
  );
}
