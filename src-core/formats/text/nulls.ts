/** The numbers that well and interpretation programs write where they have no value. */
export const USUAL_NULLS = [-999.25, -999, -999.99, -9999, -9999.25, -9999.99, -99999];
