'use client';

import { QueryCache, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { useEffect, useState, type ReactNode } from 'react';
import { AppError } from '@/lib/domain/app-error';

const hasCode = (error: Error, ...codes: AppError['code'][]) =>
  error instanceof AppError && codes.includes(error.code);

const newClient = () =>
  new QueryClient({
    queryCache: new QueryCache({
      onError(error) {
        if (hasCode(error, 'unauthenticated'))
          location.assign(`/sign-in?next=${encodeURIComponent(location.pathname)}`);
      },
    }),
    defaultOptions: {
      queries: {
        // Some reads are audited, so none happens merely because a window got the focus.
        refetchOnWindowFocus: false,
        retry: (failures, error) => failures < 2 && hasCode(error, 'unavailable', 'internal'),
      },
      // Offline, a write fails where the user can see it, and is not held back in silence.
      mutations: { networkMode: 'always' },
    },
  });

export function QueryProvider({ children }: { children: ReactNode }) {
  const [client] = useState(newClient);
  // Lets browser tests wait until the page responds to input.
  useEffect(() => void document.documentElement.setAttribute('data-interactive', ''), []);
  return <QueryClientProvider client={client}>{children}</QueryClientProvider>;
}
