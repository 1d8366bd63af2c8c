import { Grid3x3, Plus } from 'lucide-react';
import { useMemo, useState } from 'react';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { ownPairs, type Pair } from '@/lib/domain/own-pairs';
import { AdjustedPairs } from './adjusted-pairs';
import type { AnswerEditor } from './answer-editor';
import { BalanceCard } from './balance-card';
import { BestPairs } from './best-pairs';
import { HeatMap } from './heat-map';
import { PairDialog } from './pair-dialog';
import { PairPicker } from './pair-picker';

export function PairsStep({ editor }: { editor: AnswerEditor }) {
  const { answer } = editor;
  const pairs = useMemo(() => ownPairs(answer), [answer]);
  const [open, setOpen] = useState<{ pair: Pair; names?: Record<string, string> } | 'picker' | null>(null);
  const close = () => setOpen(null);
  const hasList = pairs.firsts.length + pairs.seconds.length > 0;
  const hasBothLists = pairs.firsts.length > 0 && pairs.seconds.length > 0;
  return (
    <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[2fr_3fr] lg:gap-6">
      <div className="space-y-4 lg:space-y-6">
        <BalanceCard editor={editor} />
        {hasList && (
          <Card title="Your best pairs" description="The score you would have with each.">
            <BestPairs answer={answer} pairs={pairs} />
          </Card>
        )}
      </div>
      <Card
        title="Fine-tune a pair"
        description="Optional. Choose a pair to raise it, lower it or rule it out."
      >
        <div className="space-y-4">
          {hasBothLists ? (
            <HeatMap answer={answer} pairs={pairs} onChoose={(pair) => setOpen({ pair })} />
          ) : (
            <EmptyState
              icon={<Grid3x3 />}
              title="No map yet"
              description="It shows once both of your lists have a name on them."
              className="py-6!"
            />
          )}
          <AdjustedPairs answer={answer} editor={editor} />
          {hasList && (
            <Button size="sm" onClick={() => setOpen('picker')}>
              <Plus /> A pair that is not shown
            </Button>
          )}
        </div>
      </Card>
      {open === 'picker' && (
        <PairPicker editor={editor} onPick={(pair, names) => setOpen({ pair, names })} onClose={close} />
      )}
      {open && open !== 'picker' && (
        <PairDialog editor={editor} rated={pairs.rate(open.pair)} newNames={open.names} onClose={close} />
      )}
    </div>
  );
}
