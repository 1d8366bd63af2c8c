/** Aborts on Ctrl-C, SIGTERM or a closed terminal. */
export function stopRequest(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => controller.abort());

  // npm passes a signal to the shell between us, which dies without passing it on.
  if (process.env.npm_lifecycle_script?.includes('tercet')) {
    const parent = process.ppid;
    setInterval(() => process.ppid !== parent && controller.abort(), 250).unref();
  }
  return controller.signal;
}
