/** Where to go after signing in. Only a plain path of ours is followed, never another site. */
export const returnPath = (next: unknown) =>
  typeof next === 'string' && /^(\/[\w-]+)+$/.test(next) ? next : '/';
