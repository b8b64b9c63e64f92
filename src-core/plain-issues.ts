import type * as z from 'zod';

/**
 * For zod's `parse`: a sentence about `what`, in place of the validator's own text. A message that
 * the schema gives still comes first.
 */
export function plainIssues(what: string): { error: z.core.$ZodErrorMap } {
  return { error: (issue) => `${what} ${demandOf(issue)}.` };
}

/** Such as "must be at most 360". */
export function demandOf(issue: z.core.$ZodRawIssue): string {
  switch (issue.code) {
    case 'too_big':
      return boundText(issue.origin, issue.inclusive ? 'at most' : 'below', issue.maximum);
    case 'too_small':
      return boundText(issue.origin, issue.inclusive ? 'at least' : 'above', issue.minimum);
    case 'invalid_value':
      return `must be one of: ${issue.values.join(', ')}`;
    case 'invalid_type':
      if (issue.expected === 'int') return 'must be a whole number';
      return issue.expected === 'number' ? 'must be a number' : 'is missing or of the wrong kind';
    default:
      return 'is not of a kind that can be used';
  }
}

function boundText(origin: string, relation: string, bound: number | bigint): string {
  const counted = { string: 'characters', array: 'entries' }[origin];
  return counted ? `must have ${relation} ${bound} ${counted}` : `must be ${relation} ${bound}`;
}
