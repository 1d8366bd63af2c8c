'use client';

import { DeadEnd } from '@/components/shell/dead-end';
import { Button } from '@/components/ui/button';

export default function ErrorPage() {
  const retry = (
    <Button variant="primary" onClick={() => location.reload()}>
      Try again
    </Button>
  );
  return (
    <main>
      <DeadEnd
        title="Something went wrong"
        message="This page could not be shown. Whatever was saved is safe."
        action={retry}
      />
    </main>
  );
}
