'use client';

import { useQueryClient } from '@tanstack/react-query';
import { Checkbox } from '@/components/ui/checkbox';
import { FormDialog } from '@/components/ui/form-dialog';
import { SelectField } from '@/components/ui/select-field';
import { downloadFromApi } from '@/lib/client/call-api';
import { useWrite } from '@/lib/client/use-write';
import type { RequestOf } from '@/lib/domain/api/operation';
import { downloadInvitationsOp } from '@/lib/domain/api/people';

export function InvitationLinksDialog({ onClose }: { onClose: () => void }) {
  const queries = useQueryClient();
  const download = useWrite({
    mutationFn: (input: RequestOf<typeof downloadInvitationsOp>) =>
      downloadFromApi(downloadInvitationsOp, input),
    onSuccess() {
      onClose();
      return queries.invalidateQueries();
    },
  });
  return (
    <FormDialog
      title="Download invitation links"
      description="No mail server is set, so send these yourself, by mail merge for instance. The file has a link for everyone who has an address and has not joined. Whoever holds a link can sign in as that person, so delete the file afterwards."
      submitLabel="Download links"
      status={download}
      onSubmit={({ text }) =>
        download.mutate({
          format: text('format') === 'csv' ? 'csv' : 'xlsx',
          cancelEarlier: text('cancelEarlier') !== '',
        })
      }
      onClose={onClose}
    >
      <SelectField
        label="Format"
        name="format"
        options={[
          { value: 'xlsx', label: 'Excel' },
          { value: 'csv', label: 'CSV' },
        ]}
      />
      <Checkbox
        label="Cancel their earlier invitations"
        name="cancelEarlier"
        hint="Do this if an earlier file went astray."
      />
    </FormDialog>
  );
}
