'use client';

import { useMemo, useState } from 'react';
import { Triples } from '@/components/runs/triple-list';
import { Dialog } from '@/components/ui/dialog';
import { Pagination } from '@/components/ui/pagination';
import { ProgressBar } from '@/components/ui/progress-bar';
import { SearchField } from '@/components/ui/search-field';
import { slicePage } from '@/lib/domain/api/paging';
import { namedTriple } from '@/lib/domain/runs/named-triple';
import { searchFor } from '@/lib/domain/search';
import { countOf } from '@/lib/domain/side-names';
import type { BlockingTriple } from '@/lib/matching/check/blocking-triples';
import { useAllTrios } from './use-all-trios';
import type { Board } from './use-board';

const A_PAGE = 8;

export function TriosDialog({ board, onClose }: { board: Board; onClose: () => void }) {
  const { searched, trios } = useAllTrios(board.judgeOf, board.seating);
  return (
    <Dialog
      open
      size="lg"
      onClose={onClose}
      title="Trios who would rather be together"
      description="All three would be better off as a team than they are on the board now. The strongest come first."
    >
      {!trios ? (
        <ProgressBar label="Looking for them" value={searched} max={1} />
      ) : trios.length === 0 ? (
        <p className="text-sm">There are none.</p>
      ) : (
        <TrioPages board={board} trios={trios} />
      )}
    </Dialog>
  );
}

function TrioPages({ board: { agents, nameOf }, trios }: { board: Board; trios: BlockingTriple[] }) {
  const [{ search, page }, setView] = useState({ search: '', page: 1 });
  const found = useMemo(() => {
    const { matches } = searchFor(search);
    const ids = new Set(agents.filter(({ name }) => matches(name)).map(({ id }) => id));
    return trios.filter(
      ({ engineer, manager, project }) => ids.has(engineer) || ids.has(manager) || ids.has(project),
    );
  }, [agents, trios, search]);
  const shown = slicePage(found, { page, pageSize: A_PAGE });
  const firstTolerated = trios.findIndex(({ tolerated }) => tolerated);
  const beyond = firstTolerated < 0 ? trios.length : firstTolerated;
  return (
    <div className="space-y-4 text-sm">
      <p role="status" className="font-medium">
        {countOf(trios.length, { singular: 'trio', plural: 'trios' })} in all,{' '}
        {beyond > 0 ? beyond.toLocaleString('en') : 'none'} beyond the tolerance.
      </p>
      <SearchField
        label="Find a name"
        value={search}
        onChange={({ target }) => setView({ search: target.value, page: 1 })}
      />
      {found.length === 0 && <p className="text-muted">No trio has that name in it.</p>}
      <Triples triples={shown.items.map((trio) => namedTriple(trio, (id) => ({ id, name: nameOf(id) })))} />
      <Pagination {...shown} onPageChange={(next) => setView({ search, page: next })} />
    </div>
  );
}
