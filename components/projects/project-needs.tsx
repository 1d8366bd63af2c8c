'use client';

import { Plus, X } from 'lucide-react';
import { NeedFields, NEW_NEED } from '@/components/rules/need-fields';
import { Button } from '@/components/ui/button';
import { IconButton } from '@/components/ui/icon-button';
import { MOST_NEEDS, type Need } from '@/lib/sheets/needs';

export function ProjectNeeds({ needs, onChange }: { needs: Need[]; onChange: (needs: Need[]) => void }) {
  return (
    <fieldset className="min-w-0 space-y-3">
      <legend className="mb-1.5 text-sm font-medium">Needs</legend>
      <p className="text-[0.8125rem] text-muted">
        Its team keeps every one of these, or it is not staffed. Staff see those about skills.
      </p>
      {needs.map((need, index) => (
        <div key={index} role="group" aria-label={`Need ${index + 1}`} className="rounded-lg border p-3 pt-1">
          <div className="mb-1 flex items-center justify-between text-sm font-medium text-muted">
            Need {index + 1}
            <IconButton
              label={`Remove need ${index + 1}`}
              size="sm"
              className="-mr-2"
              onClick={() => onChange(needs.toSpliced(index, 1))}
            >
              <X />
            </IconButton>
          </div>
          <NeedFields
            name={`needs.${index}`}
            value={need}
            onChange={(next) => onChange(needs.with(index, next))}
          />
        </div>
      ))}
      <Button size="sm" disabled={needs.length >= MOST_NEEDS} onClick={() => onChange([...needs, NEW_NEED])}>
        <Plus /> Add a need
      </Button>
    </fieldset>
  );
}
