import type { ReactNode } from 'react';
import { Alert } from '@/components/ui/alert';

export function Contradictions({ messages = [], children }: { messages?: string[]; children?: ReactNode }) {
  if (messages.length === 0) return null;
  return (
    <Alert tone="danger" title="These rules cannot all hold" actions={children}>
      <ul className="space-y-1">
        {messages.map((message) => (
          <li key={message}>{message}</li>
        ))}
      </ul>
    </Alert>
  );
}
