import { expect, test } from 'vitest';
import { readOptions } from '../../../src/cli/readOptions.ts';
import { words } from '../../../src/cli/words.ts';

test.each([
  [[], { host: '127.0.0.1', port: undefined, help: false }],
  [['--port', '8080'], { port: 8080 }],
  [['--port=0', '--host', '::1'], { port: 0, host: '::1' }],
  [['--host', '-p', '81'], { port: 81, host: '0.0.0.0' }],
  [['--host'], { host: '0.0.0.0' }],
  [['-h'], { help: true }],
])('reads %j', (args, expected) => {
  expect(readOptions(args, words.en)).toMatchObject(expected);
});

test.each([
  [['--port', 'abc'], '"abc"'],
  [['--port', '65536'], '"65536"'],
  [['--port'], '--port'],
  [['--host='], '--host'],
  [['--open'], '"--open"'],
  [['lessons'], '"lessons"'],
])('refuses %j by name', (args, named) => {
  expect(readOptions(args, words.en).error).toContain(named);
});
