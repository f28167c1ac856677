export class ConfigError extends Error {
  override readonly name = 'ConfigError';
  readonly problems: string[];

  constructor(problems: string[], options?: ErrorOptions) {
    super(`config.json cannot be used: ${problems.join('; ')}.`, options);
    this.problems = problems;
  }
}

/** The file did not arrive, so nothing is known to be wrong with it. */
export class ConfigUnreachableError extends ConfigError {}
