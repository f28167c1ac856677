// The API's description, made from the schemas that check its requests and that read its replies.
import { type JsonSchema, toJsonSchema } from '@valibot/to-json-schema';
import * as v from 'valibot';
import { type Endpoint, replySchemas, syncSchema } from '#client/indexer/replies.ts';
import { paramSchemas } from './params.ts';

const summaries: Record<Endpoint, string> = {
  creators: 'Search and sort creators',
  trends: "The last week's prices of some creators' keys",
  holders: "The holders of a creator's keys, largest first",
  pools: 'Search, filter and sort pools',
  rankings: 'Predictors, by their profit, their winnings or their rate of wins',
  commitments: 'Commitments, newest first',
  profit: "An account's profit and loss in each token",
  totals: "The platform's totals in each token",
  events: 'A page of a feed, as getEvents gives events',
  series: 'The points of a chart, oldest first',
};

const refusals = {
  400: 'A parameter is bad, unknown or repeated',
  410: 'The network has been reset',
  429: 'Past the rate limit. See Retry-After',
  503: 'The file is being converted',
};

/** A parameter is described as it is after parsing, and a reply as it is before. */
function describe(schema: v.GenericSchema, typeMode: 'input' | 'output'): JsonSchema {
  const { $schema: _, ...described } = toJsonSchema(schema, { target: 'draft-2020-12', typeMode });
  return described;
}

function response(description: string, schema: v.GenericSchema): object {
  return { description, content: { 'application/json': { schema: describe(schema, 'input') } } };
}

function operation(endpoint: Endpoint): object {
  const { properties = {}, required = [] } = describe(paramSchemas[endpoint], 'output');
  const data: v.GenericSchema = replySchemas[endpoint];
  const refused = Object.entries(refusals).map(
    ([status, cause]) => [status, response(cause, v.object({ error: v.string() }))] as const,
  );
  return {
    operationId: endpoint,
    summary: summaries[endpoint],
    parameters: Object.entries(properties).map(([name, schema]) => ({
      name,
      in: 'query',
      required: required.includes(name),
      schema,
      // A list is one value with commas, and not the parameter repeated.
      ...(typeof schema === 'object' && schema.type === 'array' && { explode: false }),
    })),
    responses: {
      200: response('The answer, and how far it goes', v.object({ data, sync: syncSchema })),
      ...Object.fromEntries(refused),
    },
  };
}

export function describeApi(): object {
  const endpoints = Object.keys(summaries) as Endpoint[];
  return {
    openapi: '3.1.0',
    info: {
      title: 'Conviction indexer',
      version: '1',
      description:
        "Amounts (in a token's smallest unit) and pool ids are decimal text. Times are Unix seconds.",
    },
    // Relative, so that it holds behind a proxy that adds a path.
    servers: [{ url: '.' }],
    paths: Object.fromEntries(endpoints.map((name) => [`/v1/${name}`, { get: operation(name) }])),
  };
}
