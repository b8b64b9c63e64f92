import {
  describeWhitenedEnumeration,
  describeWhitenedGeweke,
} from '../support/samplers/whitened-checks.ts';

describeWhitenedEnumeration(200_000);
describeWhitenedGeweke(2000);
