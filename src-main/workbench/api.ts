/** The types of the workbench's operations: all that the renderer knows of src-main. */
export type * from './api/bridge.ts';
export type * from './api/operations.ts';
export type * from './api/records.ts';
export type * from './api/views.ts';
