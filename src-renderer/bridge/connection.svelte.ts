/** Whether the page has lost its server. The desktop's window ends with its main process. */
export const connection = $state({ lost: false });
