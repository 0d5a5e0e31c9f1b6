/** A linear expression. The name '' stands for the number 1. */
export type Linear = [name: string, coefficient: number][];

export interface Row {
  terms: Linear;
  min: number;
  max: number;
}

export function times(factor: number, linear: Linear): Linear {
  return linear.map(([name, coefficient]) => [name, factor * coefficient]);
}

export function minus(a: Linear, b: Linear): Linear {
  return [...a, ...times(-1, b)];
}

/** Each variable once, and the constant apart. */
export function collect(linear: Linear): { terms: Linear; constant: number } {
  const sums = new Map<string, number>();
  for (const [name, coefficient] of linear) sums.set(name, (sums.get(name) ?? 0) + coefficient);
  return { terms: [...sums].filter(([name, sum]) => name && sum !== 0), constant: sums.get('') ?? 0 };
}

/** An integer program in the making. Variables are 0 or more, and those in `binaries` are 0 or 1. */
export class Program {
  readonly rows: Row[] = [];
  readonly binaries: string[] = [];
  /** What the wishes cost. */
  readonly penalty: Linear = [];
  private variables = 0;

  binary(name: string): Linear {
    this.binaries.push(name);
    return [[name, 1]];
  }

  variable(prefix: string): Linear {
    return [[`${prefix}${++this.variables}`, 1]];
  }

  row(linear: Linear, min: number, max: number): void {
    const { terms, constant } = collect(linear);
    if (terms.length === 0 && constant >= min && constant <= max) return;
    // A row that fails whatever the variables are still needs one, for a solver to read it.
    this.rows.push({ terms: terms.length ? terms : [['nothing', 0]], min: min - constant, max: max - constant });
  }

  /** How far a wish is off, charged at its weight. A must may not be off at all. */
  slack(weight: number | undefined): Linear {
    if (!weight) return [];
    const slack = this.variable('miss');
    this.penalty.push(...times(weight, slack));
    return slack;
  }
}
