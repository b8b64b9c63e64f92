/** Converged chains only show that the model was sampled well. These ask whether it suits the data. */
export interface Check {
  name: string;
  passed: boolean;
  /** What was found; for a failure, with its remedy. */
  message: string;
  /** Whether failing it means that the estimates should not be used, rather than used with care. */
  barsUse: boolean;
}

export const passed = (name: string, message: string): Check => ({
  name,
  passed: true,
  message,
  barsUse: false,
});

export const doubted = (name: string, message: string): Check => ({
  name,
  passed: false,
  message,
  barsUse: false,
});

export const failed = (name: string, message: string): Check => ({
  name,
  passed: false,
  message,
  barsUse: true,
});

export const percent = (share: number): string => `${Math.round(100 * share)}%`;

/** The second part of a verdict. `advice` is what the first part had to say of the chains. */
export function judgeModel(
  checks: Check[],
  { converged, advice }: { converged: boolean; advice: string },
): { usable: boolean; advice: string } {
  const barred = checks.filter(({ barsUse }) => barsUse);
  const doubts = checks.filter((check) => !check.passed).map(({ name }) => name);
  if (barred.length > 0) {
    const reasons = barred.map(({ message }) => message).join(' ');
    return {
      usable: false,
      advice: `The model does not fit the data, so do not use the estimates. ${reasons}`,
    };
  }
  if (!converged) return { usable: false, advice };
  return {
    usable: true,
    advice:
      doubts.length > 0
        ? `The model fits the data, but read the notes before you use the estimates (${doubts.join(', ')}).`
        : 'The model fits the data. The estimates can be used, within their intervals.',
  };
}
