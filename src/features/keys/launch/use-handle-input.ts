import { useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { useChain } from '#chain/context.ts';
import { type TypedInput, useTypedInput } from '#chain/fields/typed-input.ts';
import { parseHandle } from '#client/input/handle.ts';
import { creatorQuery } from '../queries.ts';

const PAUSE_MS = 400;

interface HandleInput extends TypedInput<string> {
  /** Undefined until the contract has answered. It checks again at the launch in any case. */
  isTaken: boolean | undefined;
}

/** Looks the handle up once typing pauses. */
export function useHandleInput(): HandleInput {
  const input = useTypedInput('handle', parseHandle, '', 'launch/handle');
  const { value: handle } = input;
  const [settled, setSettled] = useState<string>();
  useEffect(() => {
    const timer = setTimeout(() => setSettled(handle), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [handle]);
  const { data: owner } = useQuery({
    ...creatorQuery(useChain(), handle ?? ''),
    enabled: handle !== undefined && handle === settled,
  });
  return { ...input, isTaken: owner === undefined ? undefined : owner !== null };
}
