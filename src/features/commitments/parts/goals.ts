// What someone is saving for. It is kept in the browser alone: no transaction or request holds it.
import * as v from 'valibot';
import type { KeepOutcome, KeptFormat } from '#chain/kept/kept.ts';
import { useKept } from '#chain/kept/use-kept.ts';
import { searchable, searchWords } from '#client/indexer/search.ts';
import { containsSecretKey } from '#client/input/address.ts';
import { accept, type Parsed, refuse } from '#client/input/parsed.ts';
import { useAccount } from '#wallet/context.ts';

const MAX_GOAL_LENGTH = 60;
/** Past this the oldest go. */
const MAX_GOALS = 200;

const GOALS: KeptFormat<{ id: string; goal: string }[]> = {
  name: 'goals',
  version: 1,
  scope: 'account',
  schema: v.pipe(
    v.array(
      v.object({
        id: v.pipe(v.string(), v.length(64)),
        goal: v.pipe(v.string(), v.maxLength(MAX_GOAL_LENGTH)),
      }),
    ),
    v.maxLength(MAX_GOALS),
  ),
  empty: [],
};

/** Empty for none. */
export function parseGoal(typed: string): Parsed<string> {
  const goal = typed.trim();
  if (containsSecretKey(goal)) return refuse('This seems to be a secret key. Remove it.');
  return goal.length > MAX_GOAL_LENGTH
    ? refuse(`A goal has at most ${MAX_GOAL_LENGTH} characters, and this has ${goal.length}.`)
    : accept(goal);
}

/** The latest that is this goal, or else the latest with all its words. Case and accents aside. */
export function findGoal<Entry extends { goal: string }>(
  goals: Entry[],
  typed: string,
): Entry | undefined {
  const whole = searchable(typed.trim());
  const words = searchWords(typed);
  // Whole words, so that the start of an id or of a handle is not taken for part of a goal.
  const hasWords = ({ goal }: Entry): boolean =>
    words.length > 0 && words.every((word) => searchWords(goal).includes(word));
  return goals.findLast(({ goal }) => searchable(goal) === whole) ?? goals.findLast(hasWords);
}

interface Goals {
  goalOf: (id: string) => string | undefined;
  idOf: (goal: string) => string | undefined;
  /** An empty goal removes it. */
  setGoal: (id: string, goal: string) => KeepOutcome;
}

/** The connected account's. */
export function useGoals(): Goals {
  const [goals, update] = useKept(GOALS, useAccount());
  return {
    goalOf: (id) => goals.find((each) => each.id === id)?.goal,
    idOf: (text) => findGoal(goals, text)?.id,
    setGoal: (id, goal) =>
      update((all) =>
        [...all.filter((each) => each.id !== id), ...(goal ? [{ id, goal }] : [])].slice(
          -MAX_GOALS,
        ),
      ),
  };
}
