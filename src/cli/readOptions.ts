import { parseArgs } from 'node:util';
import type { Words } from './words.ts';

export type Options = { help: boolean; host: string; port: number | undefined } | { error: string };

const OPTIONS = {
  port: { type: 'string', short: 'p' },
  host: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

const ALL_INTERFACES = '0.0.0.0';

/** The command line, or what is wrong with it. A bare `--host` means every network interface. */
export function readOptions(args: string[], words: Words): Options {
  const spelledOut = args.map((arg, i) =>
    arg === '--host' && (args[i + 1] ?? '-').startsWith('-') ? `--host=${ALL_INTERFACES}` : arg,
  );
  const { values, tokens } = parseArgs({
    args: spelledOut,
    options: OPTIONS,
    strict: false,
    tokens: true,
  });
  const stray = tokens.find(
    (token) => token.kind !== 'option' || !Object.hasOwn(OPTIONS, token.name),
  );
  if (stray) return { error: words.unknown(args[stray.index] ?? '') };

  const { port, host = '127.0.0.1', help } = values;
  const typedPort = typeof port === 'string' ? port : '';
  if (port !== undefined && !(/^\d+$/.test(typedPort) && Number(typedPort) <= 65535)) {
    return { error: words.badPort(typedPort) };
  }
  // Node takes an empty host as every interface, which nobody would expect of a slip.
  if (host === '') return { error: words.badHost('') };
  return {
    help: help !== undefined,
    host: String(host),
    port: port === undefined ? port : Number(port),
  };
}
