import { useState } from 'react';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { SearchField } from '@/components/ui/search-field';
import { SelectField } from '@/components/ui/select-field';
import { useSideNames } from '@/lib/client/side-names';
import { useApiQuery } from '@/lib/client/use-api';
import { useListState } from '@/lib/client/use-list-state';
import { partnerSides } from '@/lib/domain/answer-contents';
import { listCandidatesOp, type Answer, type Named } from '@/lib/domain/api/answers';
import { labelled } from '@/lib/domain/namesakes';
import { adjusted, type Pair } from '@/lib/domain/own-pairs';
import { capitalise } from '@/lib/domain/side-names';
import type { Side } from '@/lib/matching/market/types';
import type { AnswerEditor } from './answer-editor';
import { vetoAllowance } from './veto-allowance';

interface PartnerFieldProps {
  answer: Answer;
  side: Side;
  value: Named | undefined;
  onChange: (partner: Named | undefined) => void;
}

function PartnerField({ answer, side, value, onChange }: PartnerFieldProps) {
  const { singular, plural } = useSideNames()[side];
  const { text, setText, request } = useListState();
  const { data, error } = useApiQuery(listCandidatesOp, {
    roundId: answer.round.id,
    agentId: answer.agent.id,
    side,
    ...request,
  });
  const found: Named[] = data?.items.map(labelled) ?? [];
  const choices = value && !found.some(({ id }) => id === value.id) ? [value, ...found] : found;
  const isCutShort = data !== undefined && data.total > found.length;
  return (
    <div className="space-y-2">
      <SelectField
        label={capitalise(singular)}
        error={error?.message}
        value={value?.id ?? ''}
        onChange={(event) => onChange(choices.find(({ id }) => id === event.target.value))}
        options={[
          { value: '', label: `Any ${singular}` },
          ...choices.map(({ id, name }) => ({ value: id, label: name })),
        ]}
      />
      {(isCutShort || text || request.search) && (
        <SearchField
          label={`Narrow down the ${plural}`}
          hint={
            isCutShort ? `The menu shows ${found.length} of ${data.total.toLocaleString('en')}.` : undefined
          }
          value={text}
          maxLength={200}
          onChange={(event) => setText(event.target.value)}
        />
      )}
    </div>
  );
}

interface PairPickerProps {
  editor: AnswerEditor;
  onPick: (pair: Pair, names: Record<string, string>) => void;
  onClose: () => void;
}

/** Nobody should have to put someone on their list in order to avoid them. */
export function PairPicker({ editor: { answer, edit, announce }, onPick, onClose }: PairPickerProps) {
  const [first, setFirst] = useState<Named>();
  const [second, setSecond] = useState<Named>();
  const sides = partnerSides(answer.agent.side);
  const allowance = vetoAllowance(answer);
  const alone = first && second ? undefined : (first ?? second);

  function ruleOut({ id, name }: Named) {
    edit(adjusted(answer.preferences, id, 'ruled-out'), { [id]: name });
    announce(`${name} is ruled out.`);
    onClose();
  }

  return (
    <Dialog
      open
      onClose={onClose}
      title="Choose a pair"
      description={`Choose both to fine-tune that pair, or only one to rule them out altogether. ${allowance.words}`}
      footer={
        alone ? (
          <Button variant="danger" disabled={allowance.isSpent} onClick={() => ruleOut(alone)}>
            Rule out {alone.name}
          </Button>
        ) : (
          <Button
            variant="primary"
            disabled={!first}
            onClick={() =>
              first &&
              second &&
              onPick([first.id, second.id], { [first.id]: first.name, [second.id]: second.name })
            }
          >
            Fine-tune this pair
          </Button>
        )
      }
    >
      <div className="space-y-4">
        <PartnerField answer={answer} side={sides[0]} value={first} onChange={setFirst} />
        <PartnerField answer={answer} side={sides[1]} value={second} onChange={setSecond} />
      </div>
    </Dialog>
  );
}
