'use client';

import { useState } from 'react';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Table, TableBody, TableCell, TableHead, TableHeader, TableRow } from '@/components/ui/table';
import { toneColor } from '@/components/ui/tone';
import { SIDE_TONES } from '@/components/shell/side-tones';
import { useSideNames } from '@/lib/client/side-names';
import type { Demand } from '@/lib/domain/api/participants';
import { capitalise } from '@/lib/domain/side-names';

const FIRST_ROWS = 8;

export function DemandTable({
  side,
  rows,
  description,
}: {
  side: 'project' | 'manager';
  rows: Demand[];
  description: string;
}) {
  const { singular, plural } = useSideNames()[side];
  const [showAll, setShowAll] = useState(false);
  const most = Math.max(1, rows[0]?.firstChoice ?? 0);
  return (
    <Card flush title={`Demand for ${plural}`} description={description}>
      <Table label={`Demand for ${plural}`}>
        <TableHead>
          <TableRow>
            <TableHeader>{capitalise(singular)}</TableHeader>
            {side === 'project' && <TableHeader numeric>Seats</TableHeader>}
            <TableHeader numeric>First</TableHeader>
            <TableHeader numeric>Top 3</TableHeader>
          </TableRow>
        </TableHead>
        <TableBody>
          {(showAll ? rows : rows.slice(0, FIRST_ROWS)).map(
            ({ agentId, name, seats, firstChoice, topThree }) => (
              <TableRow key={agentId}>
                <TableHeader scope="row" className="w-1/2">
                  {name}
                  <div
                    className="mt-1 h-1 rounded-full"
                    style={{
                      width: `${(100 * firstChoice) / most}%`,
                      background: toneColor(SIDE_TONES[side]),
                    }}
                  />
                </TableHeader>
                {side === 'project' && <TableCell numeric>{seats}</TableCell>}
                <TableCell numeric>{firstChoice}</TableCell>
                <TableCell numeric>{topThree}</TableCell>
              </TableRow>
            ),
          )}
        </TableBody>
      </Table>
      {rows.length > FIRST_ROWS && (
        <div className="border-t p-2 text-center">
          <Button variant="ghost" size="sm" onClick={() => setShowAll(!showAll)}>
            {showAll ? `Show fewer ${plural}` : `Show all ${rows.length} ${plural}`}
          </Button>
        </div>
      )}
    </Card>
  );
}
