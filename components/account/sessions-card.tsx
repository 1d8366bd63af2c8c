'use client';

import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ErrorAlert } from '@/components/ui/form';
import { useApiMutation } from '@/lib/client/use-api';
import { endSessionsOp } from '@/lib/domain/api/accounts';

export function SessionsCard() {
  const end = useApiMutation(endSessionsOp, { refresh: false, onSuccess: () => location.assign('/sign-in') });
  const action = (
    <Button pending={end.isPending} onClick={() => end.mutate({})}>
      Sign out everywhere
    </Button>
  );
  return (
    <Card title="Devices" description="Left yourself signed in somewhere?" actions={action}>
      <ErrorAlert error={end.error} />
    </Card>
  );
}
