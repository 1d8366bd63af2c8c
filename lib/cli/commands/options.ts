import { InvalidArgumentError, Option } from 'commander';

export const dataOption = (fallback = 'data') =>
  new Option('--data <dir>', 'the folder for the embedded database and generated secrets').default(fallback);

export const portOption = (purpose = 'the port to listen on') =>
  new Option('--port <port>', `${purpose} (default: PORT, or 3000)`).argParser((value) => {
    if (/^\d+$/.test(value) && Number(value) >= 1 && Number(value) <= 65535) return value;
    throw new InvalidArgumentError('A port is a whole number from 1 to 65535.');
  });
