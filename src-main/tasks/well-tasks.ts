export const WELL_TASKS = {};
