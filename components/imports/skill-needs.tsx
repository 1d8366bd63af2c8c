'use client';

import { useState } from 'react';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/checkbox';
import { Pagination } from '@/components/ui/pagination';
import { SearchField } from '@/components/ui/search-field';
import { useSideNames } from '@/lib/client/side-names';
import type { SkillOffer } from '@/lib/domain/api/imports';
import { slicePage } from '@/lib/domain/api/paging';
import { searchFor } from '@/lib/domain/search';
import { countOf } from '@/lib/domain/side-names';
import type { SkillNeed } from '@/lib/sheets/roster/plan-needs';

const PAGE_SIZE = 12;
const SKILLS = { singular: 'skill', plural: 'skills' };
const keyOf = ({ project, skill }: SkillNeed) => `${project}\n${skill}`;

interface SkillNeedsProps {
  offers: SkillOffer[];
  chosen: SkillNeed[];
  onChange: (chosen: SkillNeed[]) => void;
}

/** Which of the skills that projects list are to be needs. */
export function SkillNeeds({ offers, chosen, onChange }: SkillNeedsProps) {
  const names = useSideNames();
  const [{ search, page }, setView] = useState({ search: '', page: 1 });
  const { matches } = searchFor(search);
  const found = offers
    .map((offer) => ({
      ...offer,
      skills: offer.skills.filter(({ name }) => matches(`${offer.name} ${name}`)),
    }))
    .filter(({ skills }) => skills.length > 0);
  const all = found.flatMap(({ project, skills }) => skills.map(({ name }) => ({ project, skill: name })));
  const ticked = new Set(chosen.map(keyOf));
  const isAllTicked = all.every((one) => ticked.has(keyOf(one)));

  function tick(some: SkillNeed[], isOn: boolean) {
    const keys = new Set(some.map(keyOf));
    onChange([...chosen.filter((one) => !keys.has(keyOf(one))), ...(isOn ? some : [])]);
  }

  return (
    <Card
      title="Skills that a team must have"
      description={`A listed skill only describes its ${names.project.singular}. Tick it, and the team needs at least one ${names.engineer.singular} who has it. Beside each is how many do.`}
    >
      <div className="flex flex-wrap items-center gap-2">
        <SearchField
          label={`Search ${names.project.plural} and skills`}
          className="grow basis-56"
          value={search}
          onChange={({ target }) => setView({ search: target.value, page: 1 })}
        />
        <Button disabled={all.length === 0} onClick={() => tick(all, !isAllTicked)}>
          {isAllTicked && all.length > 0 ? 'Untick' : 'Tick'} {countOf(all.length, SKILLS)}
        </Button>
      </div>
      <div className="mt-2 divide-y">
        {slicePage(found, { page, pageSize: PAGE_SIZE }).items.map(({ project, name, skills }) => (
          <div
            key={project}
            role="group"
            aria-label={name}
            className="grid gap-x-4 gap-y-1 py-2.5 wrap-anywhere sm:grid-cols-[1fr_2fr]"
          >
            <p className="font-medium">{name}</p>
            <div className="flex flex-wrap gap-x-5 gap-y-1">
              {skills.map(({ name: skill, holders }) => (
                <Checkbox
                  key={skill}
                  label={
                    <>
                      {skill}{' '}
                      <span className={holders > 0 ? 'text-muted' : 'text-warning'}>
                        ({holders || 'nobody'})
                      </span>
                    </>
                  }
                  checked={ticked.has(keyOf({ project, skill }))}
                  onChange={({ target }) => tick([{ project, skill }], target.checked)}
                />
              ))}
            </div>
          </div>
        ))}
      </div>
      <Pagination
        label="Pages of skills"
        className="mt-2"
        {...{ page }}
        pageSize={PAGE_SIZE}
        total={found.length}
        onPageChange={(next) => setView({ search, page: next })}
      />
    </Card>
  );
}
