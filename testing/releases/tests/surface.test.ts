// Names that programs and links hold. The type check does the same for types, in `<n>/types.ts`.
import { describe, expect, test } from 'vitest';
import * as library from '#client/index.ts';
import { describeCommand, loadCommands } from '../commands.ts';
import { releases } from '../release.ts';
import { readRoutes } from '../routes.ts';

const commands = (await loadCommands()).flatMap((command) => describeCommand(command));

describe.for(releases)('release $number', (release) => {
  test('the library has each of its exports', () => {
    expect(Object.keys(library)).toEqual(expect.arrayContaining(release.json('exports.json')));
  });

  test('the app has each of its routes', () => {
    expect(readRoutes()).toEqual(expect.arrayContaining(release.json('routes.json')));
  });

  test.for(release.json('commands.json'))(
    'conviction $name keeps its arguments, flags, defaults and variables, and demands no more',
    ({ name, arguments: args, flags, variables }) => {
      const today = commands.find((command) => command.name === name)!;
      expect(today.arguments.slice(0, args.length)).toEqual(args);
      expect(today.arguments.slice(args.length).filter((each) => each.isRequired)).toEqual([]);
      expect(today.variables).toEqual(expect.arrayContaining(variables));
      for (const [flag, { choices, isMandatory: _, ...shape }] of Object.entries(flags)) {
        const kept = { ...shape, ...(choices && { choices: expect.arrayContaining(choices) }) };
        expect(today.flags[flag], flag).toMatchObject(kept);
      }
      const demanded = Object.keys(today.flags).filter((flag) => today.flags[flag].isMandatory);
      expect(demanded.filter((flag) => !flags[flag]?.isMandatory)).toEqual([]);
    },
  );
});
