'use client';

import { Plus, X } from 'lucide-react';
import { Button } from '@/components/ui/button';
import { GroupError } from '@/components/ui/group-error';
import { IconButton } from '@/components/ui/icon-button';
import { MAX_REMINDERS } from '@/lib/domain/api/rounds';
import { WallTimeField } from './wall-time-field';

interface ReminderFieldsProps {
  times: string[];
  timeZone: string;
  onChange: (times: string[]) => void;
}

export function ReminderFields({ times, timeZone, onChange }: ReminderFieldsProps) {
  return (
    <>
      {times.map((time, index) => (
        <div key={index} className="flex items-start gap-2">
          <WallTimeField
            label={`Reminder ${index + 1}`}
            name={`remindAt.${index}`}
            timeZone={timeZone}
            value={time}
            onChange={({ target }) => onChange(times.with(index, target.value))}
            className="flex-1"
            required
          />
          <IconButton
            label={`Remove reminder ${index + 1}`}
            className="mt-6.5"
            onClick={() => onChange(times.toSpliced(index, 1))}
          >
            <X />
          </IconButton>
        </div>
      ))}
      <GroupError name="remindAt" />
      <Button size="sm" disabled={times.length >= MAX_REMINDERS} onClick={() => onChange([...times, ''])}>
        <Plus /> Schedule a reminder
      </Button>
    </>
  );
}
