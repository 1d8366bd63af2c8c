/** Picks an item of an export menu, and gives the download that it starts. */
export async function download(page, menu, item) {
  await page.getByRole('button', { name: menu, exact: true }).click();
  const started = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: item }).click();
  return started;
}

export async function upload(page, path) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: /^Choose (a file|files)$/ }).click();
  await (await chooser).setFiles(path);
}
