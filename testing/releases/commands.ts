// What a script that calls `conviction` depends on, read from the commands themselves.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Command, Option } from 'commander';
import { packageRoot } from '#cli/package-files.ts';

export interface FlagShape {
  takesValue: boolean;
  isMandatory: boolean;
  default?: unknown;
  choices?: string[];
  variable?: string;
}

export interface CommandShape {
  /** Such as `upgrade propose`. */
  name: string;
  arguments: { isRequired: boolean; isList: boolean; default?: unknown }[];
  flags: Record<string, FlagShape>;
  /** The environment variables that its help names. */
  variables: string[];
}

/** `cli/main.ts` runs when it is imported, so its list of commands is read as text. */
export function loadCommands(): Promise<Command[]> {
  const main = readFileSync(path.join(packageRoot, 'cli/main.ts'), 'utf8');
  return Promise.all(
    [...main.matchAll(/import\('\.\/commands\/(.+?)\.ts'\)\)\.(\w+)\(\)/g)].map(
      async ([, file, factory = '']) =>
        ((await import(`#cli/commands/${file}.ts`)) as Record<string, () => Command>)[
          factory
        ]?.() as Command,
    ),
  );
}

function describeFlag(option: Option): FlagShape {
  return {
    takesValue: option.required,
    isMandatory: option.mandatory,
    default: option.defaultValue,
    choices: option.argChoices,
    variable: option.envVar,
  };
}

/** With its subcommands after it. */
export function describeCommand(command: Command, parent?: string): CommandShape[] {
  const name = parent ? `${parent} ${command.name()}` : command.name();
  let help = '';
  command.configureOutput({ writeOut: (text) => void (help += text) }).outputHelp();
  const shape: CommandShape = {
    name,
    arguments: command.registeredArguments.map(({ required, variadic, defaultValue }) => ({
      isRequired: required,
      isList: variadic,
      default: defaultValue,
    })),
    flags: Object.fromEntries(command.options.map((each) => [each.long, describeFlag(each)])),
    variables: [...new Set(help.match(/\b[A-Z]+(_[A-Z]+)+\b/g))],
  };
  return [shape, ...command.commands.flatMap((each) => describeCommand(each, name))];
}
