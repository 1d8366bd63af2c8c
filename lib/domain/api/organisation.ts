import { z } from 'zod';
import { sideNamesSchema } from '../side-names';
import { expected, label, nothing, timeZone } from './fields';
import { operation } from './operation';
import { maxProjects } from './rule-fields';

const organisation = z.object({
  name: z.string(),
  timeZone,
  sideNames: sideNamesSchema,
  /** How many projects a manager may lead, unless they have a number of their own. */
  maxProjects,
});
export type Organisation = z.infer<typeof organisation>;

export const getOrganisationOp = operation({
  method: 'GET',
  path: '/api/organisation',
  summary: 'The organisation’s name, time zone, names for the three sides and projects for each manager',
  access: 'signed-in',
  input: nothing,
  output: organisation,
});

const noun = z.object({ singular: label(40), plural: label(40) }).partial();

export const updateOrganisationOp = operation({
  method: 'PUT',
  path: '/api/organisation',
  summary: 'Change the organisation’s settings. What is left out stays as it is',
  access: 'admin',
  input: organisation
    .extend({
      name: label(100),
      sideNames: z.object({ engineer: noun, manager: noun, project: noun }).partial(),
      expected,
    })
    .partial(),
  output: organisation,
});
