/** Functions whose inputs and outputs are plain data, so that any process can run them. */
export type TaskTable = Record<string, (input: never, ...rest: never[]) => unknown>;

/** Has one of a table's tasks run somewhere. The task may use up its input. */
export type Executor<Tasks extends TaskTable> = <Name extends keyof Tasks & string>(
  name: Name,
  input: Parameters<Tasks[Name]>[0],
) => Promise<ReturnType<Tasks[Name]>>;
