import { z } from 'zod';
import { sideNamesSchema } from '../side-names';
import { line, nothing, timeZone } from './fields';
import { operation } from './operation';

const organisation = z.object({ name: line(100).min(1), timeZone, sideNames: sideNamesSchema });
export type Organisation = z.infer<typeof organisation>;

export const getOrganisationOp = operation({
  method: 'GET',
  path: '/api/organisation',
  summary: 'The organisation’s name, time zone and names for the three sides',
  access: 'signed-in',
  input: nothing,
  output: organisation,
});

export const updateOrganisationOp = operation({
  method: 'PUT',
  path: '/api/organisation',
  summary: 'Change the organisation’s settings',
  access: 'admin',
  input: organisation,
  output: organisation,
});
