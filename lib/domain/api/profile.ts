import { z } from 'zod';
import { expected, nothing } from './fields';
import { operation } from './operation';
import { profileFields } from './people';

const profile = z.object({
  name: z.string(),
  title: z.string(),
  skills: z.array(z.string()),
  about: z.string(),
});
export type Profile = z.infer<typeof profile>;

export const getProfileOp = operation({
  method: 'GET',
  path: '/api/me/profile',
  summary: 'Read the profile that others see while ranking',
  access: 'signed-in',
  input: nothing,
  output: profile,
});

export const updateProfileOp = operation({
  method: 'PATCH',
  path: '/api/me/profile',
  summary: 'Change your title, skills or lines about yourself',
  access: 'signed-in',
  input: profileFields.partial().extend({ expected }),
  output: profile,
});
