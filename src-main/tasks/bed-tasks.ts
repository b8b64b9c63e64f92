export const BED_TASKS = {};
