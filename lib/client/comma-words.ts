export const commaWords = (text: string) =>
  text
    .split(',')
    .map((word) => word.trim())
    .filter(Boolean);
