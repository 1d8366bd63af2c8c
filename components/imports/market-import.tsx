'use client';

import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { Card } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/checkbox';
import { Stat } from '@/components/ui/stat';
import { TextField } from '@/components/ui/text-field';
import { useSideNames } from '@/lib/client/side-names';
import { useImport } from '@/lib/client/use-import';
import { importMarketOp, previewMarketOp } from '@/lib/domain/api/imports';
import { capitalise, countOf, SIDES } from '@/lib/domain/side-names';
import { firstFew } from '@/lib/sheets/preferences/in-words';
import { AnswerExamples } from './answer-examples';
import { FileSource } from './file-source';
import { PreviewFrame } from './preview-frame';

export function MarketImport() {
  const names = useSideNames();
  const router = useRouter();
  const [typedName, setTypedName] = useState('');
  const flow = useImport({
    previewOp: previewMarketOp,
    importOp: importMarketOp,
    request: ([file], choices) => ({ ...choices, file }),
    onDone: ({ roundId }) => router.push(`/admin/rounds/${roundId}`),
  });

  if (!flow.files) {
    return (
      <Card
        title="A JSON file, as a new round"
        description="A file from tercet convert, or one downloaded from a run. It becomes a draft, with its answers, settings and rules."
      >
        <FileSource formats="JSON" canPaste={false} onFiles={flow.setFiles} />
      </Card>
    );
  }

  const fileName = flow.files[0].name.replace(/(?<=.)\.json$/i, '').slice(0, 200);
  return (
    <PreviewFrame
      flow={flow}
      onConfirm={(fingerprint) => flow.confirm({ fingerprint, name: typedName.trim() || fileName })}
      confirmLabel={() => 'Create the round'}
      questions={() => (
        <Card title="The new round">
          <div className="space-y-4">
            <TextField
              label="Name"
              placeholder={fileName}
              maxLength={200}
              value={typedName}
              onChange={({ target }) => setTypedName(target.value)}
            />
            <Checkbox
              label="Add everyone in the file as new"
              hint="Otherwise, an id or a name that is on the roster means that entry of it."
              checked={flow.choices.allNew ?? false}
              onChange={({ target }) => flow.choose({ allNew: target.checked })}
            />
          </div>
        </Card>
      )}
    >
      {({ errors, sides, answers, rules, tags, examples }) =>
        errors === 0 && (
          <>
            <div className="grid grid-cols-2 gap-3 lg:grid-cols-4">
              {SIDES.map((side) => (
                <Stat
                  key={side}
                  label={capitalise(names[side].plural)}
                  value={sides[side].matched + sides[side].added}
                  hint={`${sides[side].added} new to the roster`}
                />
              ))}
              <Stat
                label="Answers"
                value={answers}
                hint={`and ${countOf(rules, { singular: 'rule', plural: 'rules' })}`}
              />
            </div>
            {tags.length > 0 && (
              <Card
                title="Its groups become tags"
                description="Only HR sees them, and the round’s rules count them."
              >
                <p className="text-sm wrap-anywhere">{firstFew(tags, '; ')}</p>
              </Card>
            )}
            <AnswerExamples examples={examples} />
          </>
        )
      }
    </PreviewFrame>
  );
}
