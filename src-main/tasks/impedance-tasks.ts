export const IMPEDANCE_TASKS = {};
